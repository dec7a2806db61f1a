/**
 * A node's place, in levels and rows. With `more`, it is the row that stands for that many of the
 * node's children. `from` is the row of the node that it hangs from.
 * @typedef {{id: number, depth: number, row: number, from?: number, more?: number}} TreePlace
 */

/** @param {{parent?: number}[]} nodes @returns {number[][]} */
export function childrenOf(nodes) {
  const children = nodes.map(() => /** @type {number[]} */ ([]));
  nodes.forEach(({ parent }, id) => parent !== undefined && children[parent].push(id));
  return children;
}

/**
 * Parents come before their children. In an outline each node has a row; otherwise a parent stands
 * level with the middle of its children.
 * @param {number[][]} children @param {(id: number) => boolean} isShown @param {boolean} outline
 * @returns {{places: TreePlace[], rows: number}}
 */
export function layOutTree(children, isShown, outline) {
  /** @type {TreePlace[]} */
  const places = [];
  let rows = 0;
  /** @param {number} id @param {number} depth @returns {TreePlace} */
  const place = (id, depth) => {
    const shown = children[id].filter(isShown);
    const ownRow = outline || !shown.length;
    const here = { id, depth, row: ownRow ? rows++ : 0 };
    places.push(here);
    const below = shown.map((child) => place(child, depth + 1));
    const more = children[id].length - shown.length;
    if (shown.length && more) {
      const rest = { id, depth: depth + 1, row: rows++, more };
      below.push(rest);
      places.push(rest);
    }
    if (!ownRow) here.row = (below[0].row + below[below.length - 1].row) / 2;
    for (const child of below) child.from = here.row;
    return here;
  };
  if (children.length) place(0, 0);
  return { places, rows };
}
