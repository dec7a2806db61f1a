import { button, el } from "../common/dom.js";

/** The strip above the canvas. Its controls are made once, so an edit takes neither focus nor typing away. */
export class Inspector {
  #hint = el("span");
  #title = el("b");
  #label = el("span");
  #input = /** @type {HTMLInputElement} */ (el("input", { type: "text" }));
  #verb = el("button", { type: "submit" });
  #subject = "";
  #value = "";

  /** @param {{submit: (text: string) => void, act: (what: string) => void}} on */
  constructor(on) {
    /** @param {Event} event */
    const onsubmit = (event) => {
      event.preventDefault();
      on.submit(this.#input.value);
    };
    this.form = el("form", { onsubmit }, el("label", {}, this.#label, this.#input), this.#verb);
    this.ends = ["s", "t"].map((end) => button(`Make it ${end}`, () => on.act(end)));
    this.remove = button("Delete", () => on.act("delete"));
    this.element = el("div.inspector", {}, this.#hint, this.#title, this.form, ...this.ends, this.remove);
  }

  /** Whether this is its field, with text that the graph does not have yet. @param {EventTarget|null} target */
  holdsTyping(target) {
    return target === this.#input && this.#input.value !== this.#value;
  }

  /** @param {string} hint */
  showHint(hint) {
    this.#hint.textContent = hint;
    this.#showOnly([this.#hint], "", "");
  }

  /** @param {string} name */
  showVertex(name) {
    [this.#label.textContent, this.#verb.textContent] = ["Name ", "Rename"];
    this.#showOnly([this.form, ...this.ends, this.remove], "vertex", name);
  }

  /** @param {string} title @param {string} weight */
  showEdge(title, weight) {
    [this.#title.textContent, this.#label.textContent, this.#verb.textContent] = [title, "Weight ", "Set"];
    this.#showOnly([this.#title, this.form, this.remove], title, weight);
  }

  /** @param {HTMLElement[]} parts @param {string} subject @param {string} value */
  #showOnly(parts, subject, value) {
    for (const part of [this.#hint, this.#title, this.form, ...this.ends, this.remove]) {
      part.hidden = !parts.includes(part);
    }
    if (subject === this.#subject && value === this.#value) return;
    [this.#subject, this.#value, this.#input.value] = [subject, value, value];
  }
}
