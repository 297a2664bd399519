// The data that Python sends. story/storyboard.py explains the fields.

/**
 * @typedef {[number, number]} Point
 * @typedef {Record<string, string>} Palette
 * @typedef {{fill: string, ink: string, shape: string, ring: string, tag: string, dim: boolean,
 *   part: string, note: string}} VertexLook
 * @typedef {{color: string, width: number, arrow: number}} EdgeLook
 * @typedef {{kind: string, vertices: number[], fill: string, stroke: string, label: string,
 *   label_at: Point, size: number}} Shape
 * @typedef {{x: number, y: number, text: string, color: string, align: CanvasTextAlign}} Label
 * @typedef {[number, number, number, number]} Box
 * @typedef {{places: [number, number, number][], bends: Point[], radius: number, box: Box,
 *   labels: Label[], bands: Box[]}} View
 * @typedef {{view: number, vertices: Point[], edges: Point[], shapes: Shape[]}} Frame
 * @typedef {{name: string, color: string, shape: string, text: string, filled: number, tone: string}} PartRow
 * @typedef {{stage: string, what: string, why: string, code: number, variables: number, parts: number,
 *   strip: Point | null, main: boolean, frame: Frame}} Step
 * @typedef {{right: boolean, text: string}} Feedback
 * @typedef {{before: number, scene: Step, options: {label: string, vertices: number[]}[], picks: number,
 *   answers: Record<string, Feedback>}} Question
 * @typedef {{nodes: {id: number, label: string}[], edges: {from: number, to: number}[],
 *   options: Record<string, any>}} NetworkData
 */

/**
 * @typedef {object} Storyboard
 * @property {string} title
 * @property {NetworkData} network
 * @property {string[]} labels
 * @property {boolean} labelsInside
 * @property {string[]} stages
 * @property {Step[]} steps
 * @property {View[]} views
 * @property {VertexLook[]} vertexLooks
 * @property {EdgeLook[]} edgeLooks
 * @property {{calls: string, listing: string, row: number}[]} code
 * @property {Record<string, {lines: string, indent: number, text: string}[]>} listings
 * @property {string[][]} variables
 * @property {PartRow[][]} parts
 * @property {number[][]} strips
 * @property {Question[]} questions
 * @property {Record<string, string>} glossary
 * @property {Record<string, Point[]>} outlines
 * @property {{light: Palette, dark: Palette}} palettes
 */

/**
 * What Streamlit hands to a component. The offline page hands over the same.
 * @typedef {object} Mount
 * @property {any} data
 * @property {ShadowRoot | HTMLElement} parentElement
 * @property {(name: string, value: unknown) => void} setStateValue
 * @property {(name: string, value: unknown) => void} setTriggerValue
 */

export {};
