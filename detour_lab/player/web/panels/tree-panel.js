import { button, el } from "../common/dom.js";

const LONG_LABEL = 17; // characters that fit on one line

/**
 * Open the way to every marked node, then as much else as fits.
 * @param {object[]} nodes @param {number[][]} children @param {number} rows @returns {Set<number>}
 */
function openToFit(nodes, children, rows) {
  const open = new Set([0]);
  nodes.forEach((node) => {
    for (let at = node.role ? node.parent : undefined; at !== undefined; at = nodes[at].parent) open.add(at);
  });
  const added = (id) => Math.max(children[id].length - 1, 0);
  let leaves = [...open].reduce((sum, id) => sum + added(id), 1);
  nodes.forEach((node, id) => {
    if (open.has(id) || !open.has(node.parent) || leaves + added(id) > rows) return;
    open.add(id);
    leaves += added(id);
  });
  return open;
}

/**
 * A tree drawn from left to right. A folded node shows how many children it hides.
 * @param {{nodes: object[]}} panel @param {Wire} wire @param {HTMLElement} room
 */
export function treePanel({ nodes }, wire, room) {
  const children = nodes.map(() => []);
  const depths = [];
  nodes.forEach(({ parent }, id) => {
    children[parent]?.push(id);
    depths.push(parent === undefined ? 0 : depths[parent] + 1);
  });
  const em = parseFloat(getComputedStyle(room).fontSize);
  const twoLines = nodes.some(({ label, value }) => label.length + value.length > LONG_LABEL);
  const leastRow = (twoLines ? 2.25 : 1.55) * em;
  const open = openToFit(nodes, children, Math.floor(room.clientHeight / leastRow));
  const leaves = [...open].reduce((sum, id) => sum + Math.max(children[id].length - 1, 0), 1);
  const rowHeight = Math.max(leastRow, Math.min(2.25 * em, (room.clientHeight - 2) / leaves));
  const rootColumn = twoLines ? 7.6 * em : 0;
  const levels = Math.max(2, ...depths) + (twoLines ? 0 : 1);
  const column = Math.max((room.clientWidth - rootColumn - 4) / levels, (twoLines ? 11 : 7) * em);
  const leftOf = (depth) => (depth === 0 ? 0 : (rootColumn || column) + (depth - 1) * column);
  const drawing = el(twoLines ? "div.tree.two-lines" : "div.tree");

  function draw(refocus) {
    const lines = el("svg", { "aria-hidden": "true" });
    const boxes = [];
    let nextRow = 0;
    const place = (id) => {
      const node = nodes[id];
      const shown = open.has(id) ? children[id] : [];
      const box = el("div.node", { title: node.label }, el("span", {}, node.label), el("b", {}, node.value));
      boxes.push(wire(box, node));
      const ys = shown.map(place);
      const y = ys.length ? (ys[0] + ys.at(-1)) / 2 : (nextRow++ + 0.5) * rowHeight;
      const [x, next] = [leftOf(depths[id]), leftOf(depths[id] + 1)];
      const boxWidth = next - x - 1.7 * em;
      box.style.cssText += `left: ${x}px; top: ${y}px; width: ${boxWidth}px`;
      box.classList.toggle("current", node.role === "focus");
      shown.forEach((child, i) => {
        const [from, to] = [x + boxWidth, next];
        const d = `M${from} ${y}C${to} ${y} ${from} ${ys[i]} ${to} ${ys[i]}`;
        lines.append(el(nodes[child].role ? "path.taken" : "path", { d }));
      });
      if (children[id].length && id > 0) boxes.push(foldButton(id, x + boxWidth, y));
      return y;
    };
    place(0);
    drawing.style.height = `${nextRow * rowHeight}px`;
    drawing.replaceChildren(lines, ...boxes);
    drawing.querySelector(`[data-fold="${refocus}"]`)?.focus();
  }

  function foldButton(id, x, y) {
    const toggle = () => {
      if (!open.delete(id)) open.add(id);
      draw(id);
    };
    return button(open.has(id) ? "−" : `+${children[id].length}`, toggle, {
      class: "fold",
      style: `left: ${x}px; top: ${y}px`,
      "data-fold": id,
      "aria-label": `${open.has(id) ? "Fold" : "Unfold"} ${nodes[id].label}`,
    });
  }

  draw();
  return drawing;
}
