/** @import { Font, Lettered, Lettering } from "./lettering.js" */
/** @import { Sight } from "./sight.js" */
import { isBackground } from "./casting.js";
import { distance } from "./curves.js";
import { armOf, crosses } from "./ink.js";
import { boxesAround, nearestIn, Occupancy, slotsAvoiding } from "./occupancy.js";

/**
 * @typedef {{lettered: Lettered, box: Box, anchor: (sight: Sight) => Point, quiet?: boolean, pill?: string,
 *   leader?: number}} Label
 *   `box` is relative to the anchor. `pill` is the role that frames it; `leader` a vertex that it is joined to.
 */

/** Finds room for what is written, the most needed first. storyboard/naming.py sets the order and the limits. */
export class Labels {
  /** @type {Label[]} */
  all = [];

  /**
   * @param {Sight} sight @param {Lettering} lettering @param {Box[]} reserved
   * @param {number} [spotlit] a vertex that is named before all others
   */
  constructor(sight, lettering, reserved, spotlit) {
    this.sight = sight;
    this.lettering = lettering;
    this.casting = sight.casting;
    this.em = sight.port.em;
    this.taken = new Occupancy(sight.port.width, sight.port.height);
    this.lines = new Occupancy(sight.port.width, sight.port.height);
    this.arrowheads = new Occupancy(sight.port.width, sight.port.height);
    const { scene, picture, vertexRoles } = this.casting;
    const { name_share, landmark_share, large_from, most_names, most_badges } = scene.crowding;
    this.visible = scene.vertices.filter(({ id }) => sight.sees(id));
    const letters = this.visible.reduce((sum, vertex) => sum + this.#nameOf(vertex).length + 3, 0);
    const share = (0.7 * letters * this.em ** 2) / (sight.port.width * sight.port.height);
    this.roomy = share <= name_share;
    this.#reserve(reserved);

    const inView = (/** @type {number} */ id) => sight.sees(id);
    const first = (picture.named ?? []).filter(inView).slice(0, this.roomy ? Infinity : most_names);
    const marked = this.visible.map(({ id }) => id).filter((id) => !isBackground(vertexRoles[id]));
    const named = new Set();
    /** @param {number[]} ids @param {"told"|"marked"|"other"} rank */
    const name = (ids, rank) => {
      for (const id of ids) if (!named.has(id) && named.add(id)) this.#name(id, rank);
    };
    for (const { id, flag } of this.visible) {
      if (flag) this.#beside(id, flag, { size: 1.4 * this.em, weight: "italic 700" }, true);
    }
    if (spotlit !== undefined && inView(spotlit)) name([spotlit], "told");
    this.#linkLabels();
    name(first, "told");
    const badges = (picture.badges ?? []).filter(([id]) => inView(id));
    for (const [id, text] of badges.slice(0, this.roomy ? Infinity : most_badges)) {
      this.#beside(id, text, { size: this.em, weight: "600" }, true, { pill: vertexRoles[id] });
    }
    this.#edgeLabels(true);
    if ((this.roomy && !picture.recedes) || marked.length <= most_names) name(marked, "marked");
    if (share <= (scene.vertices.length > large_from ? landmark_share : name_share))
      name(
        this.visible.map(({ id }) => id),
        "other",
      );
    if (this.roomy) this.#edgeLabels(false);
  }

  /** What is left to write beside a vertex. @param {Vertex} vertex */
  #nameOf({ id, inside, beside, serial }, told = false) {
    const unwritten = this.sight.holdsText(id) ? "" : inside;
    return [unwritten, serial && (inside || !told) ? "" : beside].filter(Boolean).join(beside.length > 3 ? " " : " = ");
  }

  /** @param {Box[]} reserved */
  #reserve(reserved) {
    const { sight, casting } = this;
    for (const box of reserved) this.taken.take(box);
    for (const { id } of this.visible) {
      // In a crowd, text may cover unmarked vertices; otherwise nothing would be labelled.
      const side = 1.7 * sight.radii[id];
      const hard = this.roomy || sight.holdsText(id) || casting.scene.styles[casting.vertexRoles[id]].urgent;
      if (hard) this.taken.take({ ...sight.centres[id], w: side, h: side });
    }
    for (const centre of crosses(sight)) this.taken.take({ ...centre, w: 2.4 * armOf(sight), h: 2.4 * armOf(sight) });
    for (const stroke of casting.strokes) {
      if (!sight.maySee(stroke) || !(this.roomy || casting.scene.styles[stroke.role].route)) continue;
      const curve = sight.curve(stroke);
      const pieces = Math.min(Math.ceil(curve.length / 8), 120);
      for (let i = 0; i <= pieces; i++) this.lines.take({ ...curve.at(i / (pieces || 1)), w: 2, h: 2 });
    }
    for (const edge of this.roomy && casting.scene.directed ? casting.scene.edges : []) {
      const curve = sight.curve(sight.arcOf(edge));
      const head = 1 - (sight.radii[edge.to] + 6) / curve.length;
      if (head > 0 && sight.sees(edge.to)) this.arrowheads.take({ ...curve.at(head), w: 6, h: 6 });
    }
  }

  /** @param {number} id @param {"told"|"marked"|"other"} rank */
  #name(id, rank) {
    const vertex = this.casting.scene.vertices[id];
    const text = this.#nameOf(vertex, rank === "told");
    const bold = rank === "told" && (vertex.flag || this.casting.vertexRoles[id] !== "path");
    const quiet = rank === "other" && this.casting.picture.recedes;
    if (text) this.#beside(id, text, { size: this.em, weight: bold ? "600" : "400" }, rank === "told", { quiet });
  }

  /**
   * A name must be nearer to its own vertex than to any other, or be joined to it by a line.
   * @param {number} id @param {string} text @param {Font} font @param {boolean} needed
   * @param {{quiet?: boolean, pill?: string}} [look]
   */
  #beside(id, text, font, needed, look = {}) {
    const { sight } = this;
    const lettered = this.lettering.set(text, font);
    const centre = sight.centres[id];
    const neighbours = neighboursIn(this.casting.scene)[id].map((other) => sight.centres[other]);
    const [w, h] = [lettered.width + (look.pill ? 9 : 4), font.size + 3];
    const around = (/** @type {number} */ gap) =>
      boxesAround(centre, sight.radii[id] + gap, w, h, slotsAvoiding(centre, neighbours)).filter((box) =>
        this.taken.isFree(box),
      );
    const close = around(2).filter((box) => !this.#nearerToAnother(box, id));
    const far = needed || this.#isFew() ? [...around(0.8 * h), ...(needed ? around(1.8 * h) : [])] : [];
    const offArrowheads = (/** @type {Box} */ box) => this.arrowheads.isFree(box);
    const offLines = (/** @type {Box} */ box) => this.lines.isFree(box) && offArrowheads(box);
    const orFurther = () => [...close, ...(close.length > 0 ? around(0.8 * h) : []), ...far];
    // A short name hides little of a line, and reads best next to its vertex.
    const isShort = w < 2.2 * this.em && close.length > 0;
    const box =
      close.find(offLines) ??
      (isShort ? undefined : far.find(offLines)) ??
      (look.quiet ? undefined : (orFurther().find(offArrowheads) ?? close[0] ?? far[0]));
    if (!box) return;
    const leader = close.includes(box) ? undefined : id;
    this.#add(box, { lettered, anchor: ({ centres }) => centres[id], leader, ...look });
  }

  /** In a small scene every vertex is named, even if that takes a line to its name. */
  #isFew() {
    return this.casting.scene.vertices.length <= this.casting.scene.crowding.most_names + 1;
  }

  /** @param {Box} box @param {number} id */
  #nearerToAnother(box, id) {
    if (!this.roomy) return false; // in a crowd, something is always near
    const gap = (/** @type {number} */ other) => {
      const { x, y } = this.sight.centres[other];
      return Math.hypot(nearestIn(box.x - x, box.w), nearestIn(box.y - y, box.h)) - this.sight.radii[other];
    };
    const own = gap(id);
    return this.visible.some((other) => other.id !== id && gap(other.id) < own + 2);
  }

  /** @param {Box} box @param {Omit<Label, "box">} label */
  #add(box, label) {
    this.taken.take(box);
    const { x, y } = label.anchor(this.sight);
    this.all.push({ ...label, box: { ...box, x: box.x - x, y: box.y - y } });
  }

  /** @param {Arc} arc @param {string} text @param {string} weight @param {string} pill @param {boolean} needed */
  #along(arc, text, weight, pill, needed) {
    const { sight } = this;
    const lettered = this.lettering.set(text, { size: this.em, weight });
    const [w, h] = [lettered.width + 7, this.em + 2];
    const curve = sight.curve(arc);
    const { start, end, length } = curve;
    const [dx, dy] = [(end.x - start.x) / (length || 1), (end.y - start.y) / (length || 1)];
    const on = [0.5, 0.38, 0.62, 0.28, 0.72].map((t) => ({ ...curve.at(t), w, h }));
    const clear = ((Math.abs(dy) * w + Math.abs(dx) * h) / 2 + 3) * (dx < 0 ? -1 : 1);
    const aside = [1, -1, 1.6, -1.6].map((side) => ({
      x: on[0].x + side * clear * dy,
      y: on[0].y - side * clear * dx,
      w,
      h,
    }));
    // On a short edge the label would hide the edge itself.
    const free = distance(start, end) - sight.radii[arc.from] - sight.radii[arc.to];
    const short = free < Math.abs(dx) * w + Math.abs(dy) * h + (weight === "400" ? 24 : 48);
    const boxes = !short ? [...on, ...aside] : needed || free > 0.8 * w ? aside.slice(0, needed ? 4 : 2) : [];
    const box = boxes.find((candidate) => this.taken.isFree(candidate));
    const look = {
      quiet: weight === "400" && this.casting.picture.recedes,
      pill: pill || (box && on.includes(box) ? "" : undefined),
    };
    if (box) this.#add(box, { lettered, anchor: (now) => now.curve(arc).at(0.5), ...look });
  }

  #linkLabels() {
    for (const stroke of this.casting.strokes) {
      if (stroke.link?.label) this.#along(stroke, stroke.link.label, "700", stroke.role, true);
    }
  }

  /** @param {boolean} marked */
  #edgeLabels(marked) {
    const { sight } = this;
    const { scene, picture, edgeRoles, inked } = this.casting;
    const replaced = new Map(picture.edgeLabels);
    const isWanted = (/** @type {Edge} */ { id, twin = Infinity }) =>
      marked ? !isBackground(edgeRoles[id]) : edgeRoles[id] === "plain" && !inked.has(id) && id < twin;
    const edges = scene.edges.filter(
      (edge) => (replaced.get(edge.id) ?? edge.weight) && isWanted(edge) && sight.maySee(sight.arcOf(edge)),
    );
    if (edges.length > scene.crowding.most_weights) return;
    for (const edge of edges) {
      const needed = replaced.has(edge.id) || !picture.recedes;
      this.#along(sight.arcOf(edge), replaced.get(edge.id) ?? edge.weight, marked ? "700" : "400", "", needed);
    }
  }
}

/** @type {WeakMap<Scene, number[][]>} */
const adjacency = new WeakMap();

/** @param {Scene} scene */
function neighboursIn(scene) {
  /** @type {number[][]} */
  const lists = adjacency.get(scene) ?? scene.vertices.map(() => []);
  if (adjacency.has(scene)) return lists;
  for (const { from, to } of scene.edges) {
    lists[from].push(to);
    lists[to].push(from);
  }
  adjacency.set(scene, lists);
  return lists;
}
