/** @param {Row} row */
const heading = (row) => row.cells[0]?.text;

/**
 * The cells whose text is new since the last step. Rows are matched by their first cell, since they
 * may have moved. A table with other columns, or with no row in common, is another table.
 * @param {Table|undefined} before @param {Table} after @returns {Set<Cell>}
 */
export function changedCells(before, after) {
  if (!before || `${before.columns}` !== `${after.columns}`) return new Set();
  const earlier = new Map(before.rows.map((row) => [heading(row), row]));
  if (earlier.size && !after.rows.some((row) => earlier.has(heading(row)))) return new Set();
  const byPlace = earlier.size < before.rows.length;
  return new Set(
    after.rows.flatMap((row, place) => {
      const old = byPlace ? before.rows[place] : earlier.get(heading(row));
      return row.cells.filter(({ text }, i) => text && text !== old?.cells[i]?.text);
    }),
  );
}
