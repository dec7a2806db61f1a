import assert from "node:assert/strict";
import { test } from "node:test";
import { changedCells } from "../../detour_lab/player/web/panels/changes.js";
import { symbolPieces, wordPieces } from "../../detour_lab/player/web/panels/pieces.js";
import { nearest, Scale, shortNumber, spread } from "../../detour_lab/player/web/panels/scales.js";
import { childrenOf, layOutTree } from "../../detour_lab/player/web/panels/tree-layout.js";

const SYMBOLS = ["P", "G", "G′", "L", "R", "RD", "n", "m", "Dₙ", "ε", "B", "d(·)"];
const symbolsIn = (text) => symbolPieces(text, SYMBOLS).flatMap((piece) => (piece.symbol ? piece.text : []));

test("metres are not the number of edges", () => {
  const found = symbolPieces("225.8 m more, for m edges or 2m", ["m"]).map(({ text }) => text);
  assert.deepEqual(found, ["225.8 m more, for ", "m", " edges or 2", "m"]);
});

test("symbols are found where they stand alone", () => {
  assert.deepEqual(symbolsIn("RD[i, j] in G′, P’s 2L, n², 3ε, Dₙ, d(·)"), "RD G′ P L n ε Dₙ d(·)".split(" "));
  assert.deepEqual(symbolsIn("Paris, Łn, ném, B7, Pᵢ, I’m, 5 km, R′"), []);
});

test("a name is never a symbol, and offsets count code points", () => {
  assert.deepEqual(
    wordPieces(
      {
        narration: "😀 B, P, L",
        homonyms: ["B", "P"],
        spans: [
          [2, 3, 0],
          [5, 6, null],
        ],
      },
      SYMBOLS,
    ),
    [
      { text: "😀 " },
      { text: "B", vertex: 0, symbol: false },
      { text: ", " },
      { text: "P" },
      { text: ", " },
      { text: "L", symbol: true },
    ],
  );
});

test("a cell has changed if its text has, wherever its row has moved", () => {
  const table = (...rows) => ({
    columns: ["v", "d"],
    rows: rows.map((row) => ({ cells: [...row].map((text) => ({ text })) })),
  });
  const changed = (before, after) => [...changedCells(before, after)].map(({ text }) => text).join("");
  assert.equal(changed(table("a1", "b2"), table("b2", "a3", "c4")), "3c4");
  assert.equal(changed(table("a1", "a2"), table("a1", "a3")), "3");
  assert.equal(changed(table("a1"), table("x1", "y2")), "");
  assert.equal(changed(undefined, table("a1")), "");
});

test("axes have round ticks", () => {
  assert.deepEqual(new Scale([0, 1], false).ticks(5), [0, 0.2, 0.4, 0.6, 0.8, 1]);
  assert.deepEqual(new Scale([1, 20], true).ticks(8), [1, 2, 5, 10, 20]);
  assert.deepEqual(new Scale([1, 1e6], true).ticks(4), [1, 100, 1e4, 1e6]);
  assert.deepEqual(new Scale([110, 150], true).ticks(3), [120, 140]);
});

test("a logarithmic axis leaves out what it cannot show, and one value still has a place", () => {
  assert.equal(new Scale([0, null, 1, 100], true).share(10), 0.5);
  assert.equal(new Scale([7, 7], false).share(7), 0.5);
});

test("numbers are short", () => {
  const written = [0.256, -3, 12345.6, 1e6, 2.54e12].map((value) => shortNumber(value));
  assert.deepEqual(written, ["0.256", "−3", "12,346", "10⁶", "2.5×10¹²"]);
  assert.equal(shortNumber(1e4, 1e8), "10⁴");
});

test("labels move apart, in order and within their limits", () => {
  assert.deepEqual(spread([99, 10, 98, 11], 5, 0, 100), [100, 10, 95, 15]);
  assert.equal(nearest([1, 4, 9], 6), 1);
});

test("a parent stands between its children, and hidden ones get a row", () => {
  const children = childrenOf([{}, { parent: 0 }, { parent: 0 }, { parent: 0 }, { parent: 1 }, { parent: 1 }]);
  const rowsOf = (outline) =>
    layOutTree(children, (id) => id !== 2 && id !== 3, outline).places.map(
      ({ id, row, more }) => `${more ? `+${more}` : id}@${row}`,
    );
  assert.deepEqual(rowsOf(false), ["0@1.25", "1@0.5", "4@0", "5@1", "+2@2"]);
  assert.deepEqual(rowsOf(true), ["0@0", "1@1", "4@2", "5@3", "+2@4"]);
});
