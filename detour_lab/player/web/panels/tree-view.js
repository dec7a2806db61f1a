import { button, el, iconButton } from "../common/dom.js";
import { animateFrom } from "./animate.js";
import { childrenOf, layOutTree } from "./tree-layout.js";

/** @import { TreePlace } from "./tree-layout.js" */

// In ems.
const [GAP, INDENT, FOLD] = [1.7, 1.2, 1.25];
const LETTER = 0.55;
const [ONE_LINE, TWO_LINES] = [1.6, 2.55];

/** A tree from left to right, or as an outline where that is too wide. storyboard/folding.py folds it. */
export class TreeView {
  element = el("div.tree");
  /** @type {TreeNode[]} */
  nodes = [];
  /** @type {number[]} */
  rowsNeeded = [];
  /** @type {number[][]} */
  children = [];
  /** Whether a node is open, where the learner has said so. @type {Map<number, boolean>} */
  opened = new Map();
  /** Where each node was last drawn, by the labels on the way to it. @type {Map<string, number>} */
  tops = new Map();
  room = { width: 0, height: 0 };

  /** @param {PanelContext} context */
  constructor({ wire }) {
    this.wire = wire;
  }

  /** @param {Tree} tree */
  show({ nodes, rowsNeeded }) {
    this.nodes = nodes;
    this.rowsNeeded = rowsNeeded;
    this.children = childrenOf(nodes);
    this.opened.clear();
  }

  /** @param {HTMLElement} room */
  fit(room) {
    const em = parseFloat(getComputedStyle(room).fontSize);
    this.room = { width: room.clientWidth / em - 0.2, height: room.clientHeight / em - 0.2 };
    this.#draw();
  }

  /** @param {number} id @returns {string[]} */
  #way(id) {
    const { parent, label } = this.nodes[id];
    return parent === undefined ? [label] : [...this.#way(parent), label];
  }

  /** For each level. Folded nodes count too, so that the columns hold still as the tree opens. */
  #widthsWanted() {
    /** @type {number[]} */
    const widths = [];
    this.nodes.forEach(({ label, value, path }, id) => {
      const depth = this.#way(id).length - 1;
      const letters = Math.max(label.length + value.length + 2, 0.9 * path.length);
      widths[depth] = Math.max(widths[depth] ?? 0, LETTER * letters + 1);
    });
    return widths;
  }

  #draw() {
    const { nodes, room } = this;
    if (!nodes.length) return this.element.replaceChildren();
    const wanted = this.#widthsWanted();
    const levels = wanted.length;
    const stretch = (room.width - FOLD - GAP * (levels - 1)) / wanted.reduce((sum, width) => sum + width, 0);
    const outline = stretch < 0.95;
    const columns = wanted.map((width) => width * Math.min(stretch, 1.3) + GAP);
    const widestLine = LETTER * Math.max(...nodes.map(({ label, path, value }) => (label + path + value).length));
    const twoLines = nodes.some(({ path }) => path) && (!outline || widestLine > room.width - INDENT * levels - 2);
    const leastRow = twoLines ? TWO_LINES : ONE_LINE;
    let budget = Math.floor(Math.max(0, room.height) / leastRow);
    /** @param {number} id */
    const fits = (id) => this.rowsNeeded[id] <= budget;
    // An outline spends a row on each inner node too.
    while (budget > 0 && layOutTree(this.children, fits, outline).rows * leastRow > room.height) budget--;
    /** @param {number} id */
    const isShown = (id) => this.opened.get(nodes[id].parent ?? -1) ?? fits(id);
    const { places, rows } = layOutTree(this.children, isShown, outline);
    const rowHeight = Math.max(leastRow, Math.min(leastRow * (outline ? 1.1 : 1.35), room.height / rows));
    /** @param {number} depth */
    const before = (depth) => columns.slice(0, depth).reduce((sum, width) => sum + width, 0);
    const margin = Math.max(0, (room.width - FOLD + GAP - before(levels)) / 2);
    /** @param {number} depth */
    const left = (depth) => (outline ? depth * INDENT : margin + before(depth));
    /** @param {number} depth */
    const right = (depth) => (outline ? room.width - FOLD : left(depth + 1) - GAP);
    /** @param {number} row */
    const top = (row) => (row + 0.5) * rowHeight;

    const height = rows * rowHeight;
    const lines = el("svg", { "aria-hidden": "true", viewBox: `0 0 1 ${height}`, style: `height: ${height}em` });
    this.element.className = `tree ${twoLines ? "two-lines" : "one-line"}`;
    this.element.style.height = `${height}em`;
    this.element.replaceChildren(lines);
    const earlier = this.tops;
    this.tops = new Map();
    for (const place of places) {
      const { id, depth, row, from, more } = place;
      const [x, y] = [left(depth), top(row)];
      const style = `left: ${x}em; top: ${y}em; width: ${right(depth) - x}em`;
      const holder = el("div.place", { style }, ...this.#contents(place, isShown));
      this.element.append(holder);
      const key = `${this.#way(id)} ${Boolean(more)}`;
      const old = earlier.get(key);
      if (old !== y && earlier.size) animateFrom(holder, old === undefined ? { opacity: 0 } : { top: `${old}em` });
      this.tops.set(key, y);
      if (from === undefined) continue;
      const [x0, y0] = [outline ? x - INDENT / 2 : right(depth - 1), top(from)];
      const d = outline ? `M${x0} ${y0}V${y}H${x}` : `M${x0} ${y0}C${x} ${y0} ${x0} ${y} ${x} ${y}`;
      if (!more && nodes[id].role) lines.append(el("path.taken", { d }));
      else lines.prepend(el("path", { d }));
    }
    if (`${[...earlier]}` !== `${[...this.tops]}`) animateFrom(lines, { opacity: 0 });
  }

  /** @param {TreePlace} place @param {(id: number) => boolean} isShown */
  #contents({ id, more }, isShown) {
    const node = this.nodes[id];
    if (more) return [button(`${more} more…`, () => this.#open(id, true), { class: "more" })];
    const title = [node.label, node.path].filter(Boolean).join(": ");
    const parts = [el("span", {}, node.label), node.path && el("small", {}, node.path), el("b", {}, node.value)];
    const endsWalk = node.role && !this.children[id].some((child) => this.nodes[child].role);
    const box = this.wire(el(endsWalk ? "div.node.current" : "div.node", { title }, ...parts), node);
    if (!this.children[id].length) return [box];
    const open = this.children[id].some(isShown);
    const label = `${open ? "Fold" : "Unfold"} ${node.label}`;
    const fold = iconButton(label, open ? "M10 3 5 8l5 5" : "M6 3l5 5-5 5", () => this.#open(id, !open));
    fold.className = "fold";
    fold.dataset.fold = `${id}`;
    fold.ariaExpanded = `${open}`;
    return [box, fold];
  }

  /** @param {number} id @param {boolean} open */
  #open(id, open) {
    this.opened.set(id, open);
    this.#draw();
    /** @type {HTMLElement|null} */ (this.element.querySelector(`[data-fold="${id}"]`))?.focus();
  }
}
