/**
 * Arcs that are not edges of the graph, drawn as quadratic curves under the vertices.
 * @typedef {{link: Link, at: (t: number) => Point}} Curve
 */

/** @param {Point} a @param {Point} via @param {Point} b @returns {(t: number) => Point} */
export function quadratic(a, via, b) {
  const mix = (axis, t) => (1 - t) ** 2 * a[axis] + 2 * t * (1 - t) * via[axis] + t * t * b[axis];
  return (t) => ({ x: mix("x", t), y: mix("y", t) });
}

/**
 * Of a few bows, the first that passes through the fewest other vertices.
 * @param {Link} link @param {Point} a @param {Point} b @param {boolean} directed
 * @param {{obstacles: Point[], clearance: number, height: number}} room @returns {Curve}
 */
export function curveOf(link, a, b, directed, { obstacles, clearance, height }) {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const length = Math.hypot(dx, dy) || 1;
  // Each other vertex in the link's own frame: how far along it, and how far to its left.
  const others = obstacles
    .map(({ x, y }) => [((x - a.x) * dx + (y - a.y) * dy) / length ** 2, ((x - a.x) * dy - (y - a.y) * dx) / length])
    .filter(([along]) => along > 0.02 && along < 0.98);
  const faults = (bow) => {
    const middle = (a.y + b.y) / 2 - (dx * bow) / 2;
    const hit = ([along, left]) => Math.abs(left - 2 * along * (1 - along) * bow * length) < clearance;
    return others.filter(hit).length + (middle < 8 || middle > height - 8 ? 9 : 0);
  };
  // Without a direction, both spellings of a link must give the same curve.
  const unit = Math.min(0.2, 70 / length) * (directed || a.x <= b.x ? 1 : -1);
  const bows = [1, -1, 1.6, -1.6, 0.5, -0.5, 2.2, -2.2, 2.8, -2.8, 0].map((times) => times * unit);
  const bow = bows.reduce((best, other) => (faults(other) < faults(best) ? other : best));
  return { link, at: quadratic(a, { x: (a.x + b.x) / 2 + dy * bow, y: (a.y + b.y) / 2 - dx * bow }, b) };
}

/** @param {Curve} curve @returns {Point[]} */
function samples(curve) {
  return Array.from({ length: 41 }, (_, i) => curve.at(i / 40));
}

/**
 * @param {CanvasRenderingContext2D} ctx @param {Curve} curve @param {Style & {stroke: string}} style
 * @param {?number} arrowGap how far before its end the arrow points, or null for no arrow
 */
export function drawCurve(ctx, curve, style, arrowGap) {
  const end = curve.at(1);
  const clear = (p) => Math.hypot(p.x - end.x, p.y - end.y) >= (arrowGap ?? 0);
  const points = samples(curve).filter(clear);
  if (points.length < 2) return;
  ctx.strokeStyle = ctx.fillStyle = style.stroke;
  ctx.lineWidth = style.width;
  ctx.setLineDash(style.dashes);
  ctx.beginPath();
  for (const { x, y } of points) ctx.lineTo(x, y);
  ctx.stroke();
  ctx.setLineDash([]);
  if (arrowGap === null) return;
  const from = points.at(-2);
  const angle = Math.atan2(end.y - from.y, end.x - from.x);
  const back = (p, turn, by) => ({ x: p.x - Math.cos(angle + turn) * by, y: p.y - Math.sin(angle + turn) * by });
  const tip = back(end, 0, arrowGap - 3);
  const size = 8 + 2 * style.width;
  ctx.beginPath();
  for (const { x, y } of [tip, back(tip, 0.4, size), back(tip, -0.4, size)]) ctx.lineTo(x, y);
  ctx.fill();
}

/** @param {Curve[]} curves @param {Point} point @param {number} within @returns {Link|undefined} */
export function linkNear(curves, point, within) {
  let nearest;
  for (const curve of curves.filter(({ link }) => link.action)) {
    const distance = Math.min(...samples(curve).map((p) => Math.hypot(p.x - point.x, p.y - point.y)));
    if (distance < within) [nearest, within] = [curve.link, distance];
  }
  return nearest;
}
