import { arrange, el } from "../common/dom.js";
import { changedCells } from "./changes.js";

const MOST_FLASHED = 16; // more draw the eye to nothing

/** Most steps change a few cells, so the rest keep their nodes. */
export class TableView {
  element = el("div");
  /** @type {Table|undefined} */
  table;
  /** By their place and all that they show. @type {Map<string, HTMLElement>} */
  #nodes = new Map();

  /** @param {PanelContext} context */
  constructor({ wire }) {
    this.wire = wire;
  }

  /** @param {Table} table */
  show(table) {
    const { columns, rows, grid, empty } = table;
    const changed = changedCells(this.table, table);
    const before = this.#nodes;
    [this.table, this.#nodes] = [table, new Map()];
    if (!rows.length) return this.element.replaceChildren(el("p.empty", {}, empty));
    /** @param {unknown[]} look @param {() => HTMLElement} make @param {Node[]} [children] */
    const kept = (look, make, children) => {
      const key = JSON.stringify([grid, look]);
      const node = before.get(key) ?? make();
      this.#nodes.set(key, node);
      if (children) arrange(node, children);
      return node;
    };
    /** @param {Cell} item @param {boolean} isHeading */
    const cell = (item, isHeading) => {
      const node = isHeading ? el("th", { scope: "row" }, item.text) : el("td", {}, item.text);
      if (item.text === "∞") node.classList.add("none");
      if (changed.has(item) && changed.size <= MOST_FLASHED) node.classList.add("changed");
      return this.wire(node, item);
    };
    const lines = rows.map((row, i) => {
      const cells = row.cells.map((item, j) => kept([i, j, item], () => cell(item, grid && j === 0)));
      const line = kept([i, row.light], () => this.wire(el("tr"), row), cells);
      line.classList.toggle("current", Boolean(row.current));
      return line;
    });
    const headings = () => columns.map((name) => (name ? el("th", { scope: "col" }, name) : el("td")));
    const head = kept(["head", columns], () => el("thead", {}, el("tr", {}, ...headings())));
    const whole = kept(
      ["table", columns.length],
      () => el(grid ? "table.grid" : "table.list", { style: `--columns: ${columns.length}` }),
      [head, kept(["body"], () => el("tbody"), lines)],
    );
    whole.ariaLabel = table.title;
    arrange(this.element, [whole]);
  }
}
