/** @import { Theme } from "../common/theme.js" */
import { splitIndices } from "../common/indices.js";

const INDEX_SIZE = 0.76;
const DROP = { "": 0, sub: 0.24, sup: -0.3 };
const MOST_REMEMBERED = 5000;

/**
 * @typedef {{size: number, weight: string}} Font
 * @typedef {{width: number, runs: {text: string, font: string, x: number, y: number}[]}} Lettered
 */

/** Text on the canvas, with real sub- and superscripts. */
export class Lettering {
  /** @type {Map<string, Lettered>} */
  #known = new Map();
  #ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));

  /** @param {Theme} theme */
  constructor(theme) {
    this.theme = theme;
    /** The font last given to the canvas, which is slow to take one. Clear it with the canvas's state. */
    this.font = "";
  }

  /** @param {string} text @param {Font} font @returns {Lettered} */
  set(text, { size, weight }) {
    const key = `${weight} ${size} ${text}`;
    const known = this.#known.get(key);
    if (known) return known;
    let width = 0;
    const runs = splitIndices(text).map(({ text, level }) => {
      const font = `${weight} ${level ? size * INDEX_SIZE : size}px ${this.theme.font}`;
      const run = { text, font, x: width, y: DROP[level] * size };
      this.#ruler.font = font;
      width += this.#ruler.measureText(text).width;
      return run;
    });
    if (this.#known.size > MOST_REMEMBERED) this.#known.clear();
    this.#known.set(key, { width, runs });
    return { width, runs };
  }

  /**
   * @param {CanvasRenderingContext2D} ctx @param {Lettered} lettered @param {Point} centre
   * @param {string} colour @param {boolean} halo clears what lies behind the letters
   */
  write(ctx, { width, runs }, { x, y }, colour, halo) {
    [ctx.textAlign, ctx.textBaseline] = ["left", "middle"];
    [ctx.fillStyle, ctx.strokeStyle, ctx.lineWidth] = [colour, this.theme.background, 4];
    for (const pass of /** @type {const} */ (["strokeText", "fillText"]).slice(halo ? 0 : 1)) {
      for (const run of runs) {
        if (run.font !== this.font) ctx.font = this.font = run.font;
        ctx[pass](run.text, x - width / 2 + run.x, y + run.y + 0.5);
      }
    }
  }
}
