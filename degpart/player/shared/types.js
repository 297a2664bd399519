// The data that player/payload.py sends. picture/primitives.py and story/storyboard.py explain the fields.

/**
 * @typedef {[number, number]} Point
 * @typedef {Record<string, string>} Palette
 * @typedef {[radii: number, points: number] | 0} Length
 * @typedef {{x: number, y: number, cos?: number, sin?: number, id?: number}} Anchor
 * @typedef {{x: Length, y: Length, anchor: number}} Spot
 * @typedef {{fill: string, line: {color: string, width: Length, dashes: Length[]} | null,
 *   opacity: number}} Paint
 * @typedef {Paint & {kind: "Disc", at: Spot, radius: Length}} Disc
 * @typedef {Paint & {kind: "Path", points: Spot[], curved: boolean}} Path
 * @typedef {{kind: "Text", at: Spot, text: string, size: Length, color: string, align: CanvasTextAlign,
 *   bold: boolean, halo: boolean, opacity: number, hang: number}} Text
 * @typedef {[stamp: number, anchors: (number | Point)[], level: number, zoom: number]} Pin
 * @typedef {{width: number, seats: Point[], radius: number, links: [number, number, number][],
 *   induced: boolean, legible: boolean, pins: number}} Plan
 * @typedef {[layout: number, pins: number]} PaneIndex
 * @typedef {{whole: PaneIndex, closeUp: PaneIndex | null, overview: PaneIndex | null, vertices: Point[],
 *   edges: Point[]}} Frame
 * @typedef {{stamp: number, rank: number, fill: string, ink: string, ring: string, tag: string, dim: boolean,
 *   added: boolean, part: string, note: string}} VertexLook
 */

/**
 * @typedef {{name: string, color: string, shape: string, text: string, filled: number, tone: string}} PartRow
 * @typedef {{text: string, totals: number[], worn: Point[]}} Cost
 * @typedef {{stage: string, moment: string, what: string, why: string, code: number | null, variables: number,
 *   parts: number, strip: Point | null, main: boolean, rule: string, frame: Frame, cost: Cost | null}} Step
 * @typedef {{right: boolean, text: string}} Feedback
 * @typedef {{before: number, scene: Step, options: {label: string, vertices: number[]}[], picks: number,
 *   answers: Record<string, Feedback>}} Question
 * @typedef {{rows: {lines: string, indent: number, text: string}[], folds: Point[]}} Listing
 * @typedef {{nodes: {id: number, label: string}[], edges: {from: number, to: number}[],
 *   options: Record<string, any>}} NetworkData
 */

/**
 * @typedef {object} Storyboard
 * @property {string} title
 * @property {NetworkData} network
 * @property {string[]} labels as the picture writes the names
 * @property {string[]} spans as a caption does
 * @property {string[]} stages
 * @property {Step[]} steps
 * @property {Question[]} questions
 * @property {(Disc | Path | Text)[][]} stamps
 * @property {Pin[][]} pins
 * @property {Plan[]} plans
 * @property {[plan: number, cast: number[]][]} layouts
 * @property {Record<number, Point>} reaches left and right, for each layout that stands alone
 * @property {VertexLook[]} vertexLooks
 * @property {{stamp: number, rank: number}[]} edgeLooks
 * @property {{band: number, number: number}[]} wear stamps
 * @property {string[]} accounts
 * @property {[unit: number, full: number]} meterScale
 * @property {Step | null} reckoning
 * @property {boolean} showsCost
 * @property {{picked: number, pointed: number, lit: number}} pointer stamps
 * @property {{height: number, smallestText: number, lineHeight: number}} measures
 * @property {{calls: string, listing: string, row: number}[]} code
 * @property {Record<string, Listing>} listings
 * @property {string[][]} variables
 * @property {PartRow[][]} parts
 * @property {number[][]} strips
 * @property {Record<number, [string, number]>} layers
 * @property {Record<number, number>} placements
 * @property {Record<string, string>} glossary
 * @property {Record<string, Point[]>} outlines
 * @property {{light: Palette, dark: Palette}} palettes
 */

/**
 * What Streamlit hands to a component. The offline page hands over the same. To reach Python, a component
 * posts to the outbox.
 * @typedef {object} Mount
 * @property {any} data
 * @property {ShadowRoot | HTMLElement} parentElement
 */

export {};
