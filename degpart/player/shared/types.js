// The types of the data that player/payload.py sends. The Python classes of the same names explain the fields.
// A field that is documented as an index refers to the storyboard's table of that name.

/**
 * The primitives and annotations of picture/primitives.py.
 * @typedef {[number, number]} Point
 * @typedef {Record<string, string>} Palette
 * @typedef {[radii: number, points: number] | 0} Length
 * @typedef {{x: number, y: number, cos?: number, sin?: number, id?: number}} Anchor a place, with the direction
 *   of its x axis, and the index of the vertex that stands there
 * @typedef {{x: Length, y: Length, anchor: number}} Offset
 * @typedef {{fill: string, line: {color: string, width: Length, dashes: Length[]} | null,
 *   opacity: number}} Paint
 * @typedef {Paint & {kind: "Disc", at: Offset, radius: Length}} Disc
 * @typedef {Paint & {kind: "Path", points: Offset[], curved: boolean}} Path
 * @typedef {{kind: "Text", at: Offset, text: string, size: Length, color: string, align: CanvasTextAlign,
 *   bold: boolean, halo: boolean, opacity: number, hang: number}} Text
 * @typedef {[shapesIndex: number, anchors: (number | Point)[], level: number, zoom: number]} Annotation
 */

/**
 * The layouts, frames and styles of picture/.
 * @typedef {{width: number, positions: Point[], radius: number, bends: [i: number, j: number, bend: number][],
 *   induced: boolean, legible: boolean, annotations: number}} Geometry
 * @typedef {[layoutIndex: number, annotationsIndex: number]} PaneData
 * @typedef {[vertexOrEdge: number, styleIndex: number][]} StyleChanges
 * @typedef {{whole: PaneData, closeUp: PaneData | null, overview: PaneData | null, vertices: StyleChanges,
 *   edges: StyleChanges}} Frame
 * @typedef {{shapes: number, rank: number, fill: string, ink: string, ring: string, tag: string, dim: boolean,
 *   added: boolean, part: string, note: string, room: string}} VertexStyle
 */

/**
 * The steps and questions of story/storyboard.py. A step's `code`, `variables` and `legend` are indices.
 * @typedef {{name: string, color: string, shape: string, text: string, filled: number, tone: string}} LegendRow
 * @typedef {{text: string, totals: number[], edgeReads: StyleChanges}} Cost
 * @typedef {{stage: string, stepId: string, what: string, why: string, code: number | null, variables: number,
 *   legend: number, ordering: [index: number, current: number] | null, isMain: boolean, rule: string,
 *   frame: Frame, cost: Cost | null}} Step
 * @typedef {{right: boolean, text: string}} Feedback
 * @typedef {{before: number, step: Step, options: {label: string, vertices: number[]}[], picks: number,
 *   answers: Record<string, Feedback>}} Question
 * @typedef {{rows: {lines: string, indent: number, text: string}[], folds: [first: number, last: number][]}} Listing
 * @typedef {{nodes: {id: number, label: string}[], edges: {from: number, to: number}[],
 *   options: Record<string, any>}} NetworkData
 */

/**
 * @typedef {object} Storyboard
 * @property {string} title
 * @property {NetworkData} network
 * @property {string[]} labels each vertex's name as the picture writes it
 * @property {string[]} spans each vertex's name as a caption holds it
 * @property {string[]} stages
 * @property {Step[]} steps
 * @property {Question[]} questions
 * @property {Step | null} costSummary
 * @property {boolean} showsCost
 * @property {boolean} isDense whether the graph is too dense to be read without a close-up
 * @property {string[]} meterRows
 * @property {[unit: number, full: number]} meterScale
 * @property {Record<string, Listing>} listings
 * @property {number[][]} orderings
 * @property {Record<number, [name: string, stepIndex: number]>} layers by vertex
 * @property {Record<number, number>} placements for each vertex, the index of the step that places it
 * @property {Record<number, [left: number, right: number]>} extents what is drawn on, by full-width layout
 * @property {{picked: number, pointed: number, edge: number}} highlights indices of shapes
 * @property {Record<string, string>} glossary
 * @property {Record<string, Point[]>} outlines
 * @property {{light: Palette, dark: Palette}} palettes
 * @property {(Disc | Path | Text)[][]} shapes from here on, the tables that indices refer to
 * @property {Annotation[][]} annotations
 * @property {Geometry[]} geometries
 * @property {[geometryIndex: number, vertices: number[]][]} layouts
 * @property {VertexStyle[]} vertexStyles
 * @property {{shapes: number, rank: number}[]} edgeStyles
 * @property {{band: number, number: number}[]} edgeReads
 * @property {{calls: string, listing: string, row: number}[]} code
 * @property {string[][]} variables
 * @property {LegendRow[][]} legends
 */

/**
 * The argument with which Streamlit, or the offline page, calls a component. To reach Python, a component
 * posts a message to the outbox.
 * @typedef {object} Mount
 * @property {any} data
 * @property {ShadowRoot | HTMLElement} parentElement
 */

export {};
