/** Edges and links are parabolas that bow to their left by `bend` of their length. */

/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export class Curve {
  /** @param {Point} start @param {Point} end @param {number} bend */
  constructor(start, end, bend) {
    this.start = start;
    this.end = end;
    this.bend = bend;
    this.via = {
      x: (start.x + end.x) / 2 + (end.y - start.y) * bend,
      y: (start.y + end.y) / 2 - (end.x - start.x) * bend,
    };
  }

  get length() {
    return distance(this.start, this.end);
  }

  /** @param {number} t from 0 to 1 @returns {Point} */
  at(t) {
    return this.control(t, t);
  }

  /** The control point of the part between two values of t. @param {number} s @param {number} t */
  control(s, t) {
    const { start, via, end } = this;
    const [a, b, c] = [(1 - s) * (1 - t), s * (1 - t) + t * (1 - s), s * t];
    return { x: a * start.x + b * via.x + c * end.x, y: a * start.y + b * via.y + c * end.y };
  }

  /** The t at which it is this far from its start; by symmetry, 1 − t is as far from its end. @param {number} gap */
  after(gap) {
    const guess = (/** @type {number} */ t) => gap / (this.length * Math.hypot(1, 2 * this.bend * (1 - t)) || 1);
    return Math.min(1, guess(Math.min(1, guess(0))));
  }

  /** @param {Point} point */
  distanceTo(point) {
    const pieces = this.bend ? 12 : 1;
    let nearest = Infinity;
    for (let i = 0; i < pieces; i++) {
      const [a, b] = [this.at(i / pieces), this.at((i + 1) / pieces)];
      const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
      const t = Math.max(0, Math.min(along, 1));
      nearest = Math.min(nearest, distance(point, { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
    }
    return nearest;
  }
}
