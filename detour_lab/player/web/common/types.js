/**
 * The shapes that payload.py sends. Vertices and edges are positions in the scene's lists.
 *
 * @typedef {{meaning: string, colour: string, on_dark: string, width: number, dashes: number[],
 *   shape: string, size: number, tint: number, crossed: boolean, urgent: boolean}} Style
 * @typedef {{id: number, name: string, inside: string, beside: string, flag: string,
 *   added: boolean, size: number}} Vertex
 * @typedef {{id: number, from: number, to: number, weight: string}} Edge
 * @typedef {{name: string, radius: number, positions: number[][], bends: number[]}} Layout
 * @typedef {{id: string, size: number[], directed: boolean, note: string, options: object,
 *   vertices: Vertex[], edges: Edge[], layouts: Layout[], styles: Object<string, Style>}} Scene
 * @typedef {{role: string, vertices: number[], edges: number[]}} Mark
 * @typedef {{from: number, to: number, role: string, label: string, opensWalk: boolean}} Link
 * @typedef {{marks: Mark[], badges?: [number, string][], edgeLabels?: [number, string][],
 *   links?: Link[], narration?: string}} Picture
 * @typedef {{x: number, y: number}} Point
 * @typedef {{vertex?: number, edge?: number, link?: Link, at: number[]}} Hit
 */
