// The data that player/payload.py sends. picture/primitives.py and story/storyboard.py explain the fields.

/**
 * @typedef {[number, number]} Point
 * @typedef {Record<string, string>} Palette
 * @typedef {[radii: number, points: number] | 0} Length
 * @typedef {{x: number, y: number, cos?: number, sin?: number, id?: number}} Anchor
 * @typedef {{x: Length, y: Length, anchor: number}} Offset
 * @typedef {{fill: string, line: {color: string, width: Length, dashes: Length[]} | null,
 *   opacity: number}} Paint
 * @typedef {Paint & {kind: "Disc", at: Offset, radius: Length}} Disc
 * @typedef {Paint & {kind: "Path", points: Offset[], curved: boolean}} Path
 * @typedef {{kind: "Text", at: Offset, text: string, size: Length, color: string, align: CanvasTextAlign,
 *   bold: boolean, halo: boolean, opacity: number, hang: number}} Text
 * @typedef {[shapes: number, anchors: (number | Point)[], level: number, zoom: number]} Annotation
 * @typedef {{width: number, positions: Point[], radius: number, bends: [number, number, number][],
 *   induced: boolean, legible: boolean, annotations: number}} Geometry
 * @typedef {[layout: number, annotations: number]} PaneIndex
 * @typedef {{whole: PaneIndex, closeUp: PaneIndex | null, overview: PaneIndex | null, vertices: Point[],
 *   edges: Point[]}} Frame
 * @typedef {{shapes: number, rank: number, fill: string, ink: string, ring: string, tag: string, dim: boolean,
 *   added: boolean, part: string, note: string}} VertexStyle
 */

/**
 * @typedef {{name: string, color: string, shape: string, text: string, filled: number, tone: string}} LegendRow
 * @typedef {{text: string, totals: number[], edgeReads: Point[]}} Cost
 * @typedef {{stage: string, stepId: string, what: string, why: string, code: number | null, variables: number,
 *   legend: number, ordering: Point | null, isMain: boolean, rule: string, frame: Frame, cost: Cost | null}} Step
 * @typedef {{right: boolean, text: string}} Feedback
 * @typedef {{before: number, step: Step, options: {label: string, vertices: number[]}[], picks: number,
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
 * @property {(Disc | Path | Text)[][]} shapes
 * @property {Annotation[][]} annotations
 * @property {Geometry[]} geometries
 * @property {[geometry: number, vertexIds: number[]][]} layouts
 * @property {Record<number, Point>} extents left and right, for each layout that stands alone
 * @property {VertexStyle[]} vertexStyles
 * @property {{shapes: number, rank: number}[]} edgeStyles
 * @property {{band: number, number: number}[]} edgeReads shapes
 * @property {string[]} meterRows
 * @property {[unit: number, full: number]} meterScale
 * @property {Step | null} costSummary
 * @property {boolean} showsCost
 * @property {{picked: number, pointed: number, lit: number}} highlights shapes
 * @property {{height: number, smallestText: number, lineHeight: number}} measures
 * @property {{calls: string, listing: string, row: number}[]} code
 * @property {Record<string, Listing>} listings
 * @property {string[][]} variables
 * @property {LegendRow[][]} legends
 * @property {number[][]} orderings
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
