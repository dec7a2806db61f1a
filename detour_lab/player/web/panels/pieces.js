/** @typedef {{text: string, symbol?: boolean, vertex?: number}} Piece */

const LOWERED = "₀-₎ₐ-ₜᵢ-ᵥⱼ";
const LETTER = "\\p{Lu}\\p{Ll}\\p{Lo}\\p{M}_";
const METRES = "(?<=\\d\\s)m";

/**
 * Cut text at the symbols that stand as words of their own, as in "2L", "n²" and "P’s".
 * @param {string} text @param {string[]} symbols @returns {Piece[]}
 */
export function symbolPieces(text, symbols) {
  if (!symbols.length) return [{ text }];
  const choices = symbols
    .toSorted((a, b) => b.length - a.length)
    .map((symbol) => symbol.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"));
  const pattern = new RegExp(`(?<![${LETTER}’'])(?!${METRES})(${choices.join("|")})(?![${LETTER}${LOWERED}0-9′])`, "u");
  return text
    .split(pattern)
    .flatMap((piece, i) => (i % 2 ? { text: piece, symbol: true } : piece ? { text: piece } : []));
}

/**
 * Cut a narration at its vertices' names, and what lies between those at its symbols.
 * @param {Words} words @param {string[]} symbols @returns {Piece[]}
 */
export function wordPieces({ narration, spans, homonyms }, symbols) {
  const letters = [...narration]; // Python counts code points
  /** @param {number} start @param {number} [end] */
  const cut = (start, end) => letters.slice(start, end).join("");
  /** The added source r is a symbol as well as a vertex. @param {string} text @param {number|null} vertex */
  const named = (text, vertex) =>
    vertex === null ? { text } : { text, vertex, symbol: symbols.includes(text) && !homonyms.includes(text) };
  const pieces = spans.flatMap(([start, end, vertex], i) => [
    ...symbolPieces(cut(spans[i - 1]?.[1] ?? 0, start), symbols),
    named(cut(start, end), vertex),
  ]);
  return [...pieces, ...symbolPieces(cut(spans.at(-1)?.[1] ?? 0), symbols)];
}
