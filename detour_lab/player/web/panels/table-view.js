import { el } from "../common/dom.js";
import { changedCells } from "./changes.js";

const MOST_FLASHED = 16; // more draw the eye to nothing

export class TableView {
  element = el("div");
  /** @type {Table|undefined} */
  table;

  /** @param {PanelContext} context */
  constructor({ wire }) {
    this.wire = wire;
  }

  /** @param {Table} table */
  show(table) {
    const { columns, rows, grid, empty } = table;
    const changed = changedCells(this.table, table);
    this.table = table;
    if (!rows.length) return this.element.replaceChildren(el("p.empty", {}, empty));
    /** @param {Cell} item @param {number} column */
    const cell = (item, column) => {
      const node = grid && column === 0 ? el("th", { scope: "row" }, item.text) : el("td", {}, item.text);
      if (item.text === "∞") node.classList.add("none");
      if (changed.has(item) && changed.size <= MOST_FLASHED) node.classList.add("changed");
      return this.wire(node, item);
    };
    const head = el("tr", {}, ...columns.map((name) => (name ? el("th", { scope: "col" }, name) : el("td"))));
    const lines = rows.map((row) => this.wire(el(row.current ? "tr.current" : "tr", {}, ...row.cells.map(cell)), row));
    const attributes = { style: `--columns: ${columns.length}`, "aria-label": table.title };
    this.element.replaceChildren(
      el(grid ? "table.grid" : "table.list", attributes, el("thead", {}, head), el("tbody", {}, ...lines)),
    );
  }
}
