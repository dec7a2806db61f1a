/** @import { Explainer } from "./explainer.js" */
import { el } from "../common/dom.js";
import { symbolPieces } from "./pieces.js";

/** A lesson's pseudocode. Its lines stay from step to step, and only the mark on the current one moves. */
export class Pseudocode {
  element = el("ol.code", { "aria-label": "Pseudocode", tabindex: 0 });
  /** @type {Lesson["parts"][number]|undefined} */
  #part;
  /** @type {HTMLElement|undefined} */
  #current;

  /** @param {Explainer} explainer */
  constructor(explainer) {
    this.explainer = explainer;
  }

  /** @param {Lesson["parts"][number]} part @param {?number} line @param {Set<string>} seen the symbols already used */
  show(part, line, seen) {
    if (part !== this.#part) this.element.replaceChildren(...part.code.map((text) => this.#line(text, part.symbols)));
    this.#part = part;
    this.explainer.stopAtFirstUses(this.element.querySelectorAll(".symbol"), seen);
    const current = /** @type {HTMLElement|undefined} */ (this.element.children[line ?? -1]);
    if (current === this.#current) return;
    this.#current?.removeAttribute("aria-current");
    current?.setAttribute("aria-current", "step");
    this.#current = current;
  }

  scrollToCurrent() {
    const [{ element }, current] = [this, this.#current];
    if (current) element.scrollTop = current.offsetTop + (current.offsetHeight - element.clientHeight) / 2;
  }

  /** @param {string} text @param {Record<string, string>} symbols */
  #line(text, symbols) {
    const nodes = this.explainer.nodes(symbolPieces(text.trimStart(), Object.keys(symbols)), symbols, new Set());
    return el("li", { style: `--indent: ${text.length - text.trimStart().length}` }, ...nodes);
  }
}
