import { el } from "../common/dom.js";

const OUTLINES = {
  square: "8,2 20,2 20,14 8,14",
  diamond: "14,0.5 21.5,8 14,15.5 6.5,8",
  hexagon: "6.5,8 10,1.5 18,1.5 21.5,8 18,14.5 10,14.5",
  triangleDown: "6.5,2 21.5,2 14,15",
};

/** @param {Style & {stroke: string, fill: string}} style @param {boolean} asEdge */
function swatch({ stroke, fill, width, dashes, shape, crossed }, asEdge) {
  const line = { x1: 0, y1: 8, x2: 28, y2: 8, stroke, "stroke-width": width };
  const outline = { stroke, fill, "stroke-width": 1.6 };
  const sign = crossed
    ? el("path", { d: "M9 3l10 10m0-10L9 13", stroke, "stroke-width": 3 })
    : shape !== "dot"
      ? el("polygon", { points: OUTLINES[shape], ...outline })
      : asEdge
        ? el("line", { ...line, "stroke-dasharray": dashes.map((dash) => dash * 0.6).join(" ") })
        : el("circle", { cx: 14, cy: 8, r: 6.5, ...outline });
  return el("svg", { viewBox: "0 0 28 16", "aria-hidden": "true" }, sign);
}

/**
 * One entry for each role that is on screen now.
 * @param {GraphView} view @param {Object<string, string>} meanings @returns {HTMLElement[]}
 */
export function legendEntries(view, meanings) {
  const { links = [], shapes = [] } = view.picture;
  const rolesOf = (...kinds) => shapes.filter(({ kind }) => kinds.includes(kind)).map(({ role }) => role);
  const lines = new Set([...view.edgeRoles, ...links.map(({ role }) => role), ...rolesOf("line", "arrow")]);
  const dots = new Set([...view.vertexRoles, ...rolesOf("dot")]);
  return Object.entries(view.theme.roles)
    .filter(([role]) => role !== "plain" && meanings[role] !== "" && (lines.has(role) || dots.has(role)))
    .map(([role, style]) => {
      const drawnAs = dots.has(role) ? style : { ...style, shape: "dot" };
      return el("span", {}, swatch(drawnAs, lines.has(role)), meanings[role] ?? style.meaning);
    });
}
