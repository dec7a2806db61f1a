import { el } from "../common/dom.js";
import { treePanel } from "./tree-panel.js";

/**
 * Makes a panel item respond to pointing and selecting.
 * @callback Wire
 * @param {HTMLElement} node @param {{light?: number, walk?: string[], role?: string}} item
 * @returns {HTMLElement}
 */

/** @param {object} panel @param {Wire} wire */
function tablePanel({ columns, rows, grid, empty }, wire) {
  if (!rows.length) return el("p.empty", {}, empty);
  const cell = (item, column) => {
    const heading = grid && column === 0;
    const node = el(heading ? "th" : "td", { title: item.text.length > 6 && item.text }, item.text);
    node.classList.toggle("none", item.text === "∞");
    return wire(node, item);
  };
  const line = (row) => wire(el(row.current ? "tr.current" : "tr", {}, ...row.cells.map(cell)), row);
  const head = el("tr", {}, ...columns.map((name) => el("th", { scope: "col", title: name }, name)));
  return el(grid ? "table.grid" : "table.list", {}, el("thead", {}, head), el("tbody", {}, ...rows.map(line)));
}

/** @param {object} panel @param {Wire} wire */
function barsPanel({ bars, full }, wire) {
  const columns = bars.length > 7 ? 2 : 1;
  const bar = (item) => {
    const fill = el("i", { style: `width: ${(100 * item.value) / (full || 1)}%` });
    const parts = [el("span", { title: item.label }, item.label), el("div", {}, fill)];
    return wire(el("div.bar", {}, ...parts, el("b", {}, item.value.toLocaleString("en"))), item);
  };
  const chunk = Math.ceil(bars.length / columns);
  const stacks = Array.from({ length: columns }, (_, i) => bars.slice(i * chunk, (i + 1) * chunk));
  return el("div.bars", {}, ...stacks.map((stack) => el("div.stack", {}, ...stack.map(bar))));
}

/** @param {HTMLElement} holder @param {object[]} panels @param {Wire} wire */
export function showPanels(holder, panels, wire) {
  const bodies = panels.map(() => el("div.body"));
  holder.replaceChildren(
    ...panels.map((panel, i) => el(`section.of-${panel.kind}`, {}, el("h3", {}, panel.title), bodies[i])),
  );
  const draw = { table: tablePanel, bars: barsPanel, tree: treePanel };
  // A tree folds to the room that the other panels leave it, so it goes last.
  const order = [...panels.keys()].sort((a, b) => (panels[a].kind === "tree") - (panels[b].kind === "tree"));
  for (const i of order) bodies[i].append(draw[panels[i].kind](panels[i], wire, bodies[i]));
  for (const body of bodies) {
    const current = [...body.querySelectorAll(".current")].at(-1);
    if (current) body.scrollTop = current.offsetTop + current.offsetHeight / 2 - body.clientHeight / 2;
  }
}
