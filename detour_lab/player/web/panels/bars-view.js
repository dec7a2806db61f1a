import { el } from "../common/dom.js";
import { animateFrom } from "./animate.js";

const MOST_IN_A_STACK = 7;
const SHORT_LABEL = 8; // characters; longer ones need the panel's whole width

/** Bars grow, shrink and change places with those that had their label in the last step. */
export class BarsView {
  element = el("div.bars");
  /** @type {Map<string, {width: string, stack: number, row: number}>} */
  places = new Map();

  /** @param {PanelContext} context */
  constructor({ wire }) {
    this.wire = wire;
  }

  /** @param {Bars} panel */
  show({ bars, full }) {
    const split = bars.length > MOST_IN_A_STACK && bars.every(({ label }) => label.length <= SHORT_LABEL);
    const height = split ? Math.ceil(bars.length / 2) : bars.length;
    const stacks = split ? [el("div.stack"), el("div.stack")] : [el("div.stack")];
    const before = this.places;
    this.places = new Map();
    this.element.replaceChildren(...stacks);
    const values = bars.map(({ value }) => value.toLocaleString("en"));
    this.element.style.setProperty("--digits", `${Math.max(0, ...values.map(({ length }) => length))}`);
    bars.forEach((bar, i) => {
      const width = `${Math.min(100, (100 * bar.value) / (full || 1))}%`;
      const [stack, row] = [Math.floor(i / height), i % height];
      const fill = el("i", { style: `width: ${width}` });
      const name = el("span", { title: bar.label }, bar.label);
      const node = el("div.bar", {}, name, el("div", {}, fill, el("b", {}, values[i])));
      stacks[stack].append(this.wire(node, bar));
      const old = before.get(bar.label);
      if (old?.width !== width) animateFrom(fill, { width: old?.width ?? "0%" });
      if (old && (old.row !== row || old.stack !== stack)) {
        animateFrom(node, { translate: `${100 * (old.stack - stack)}% ${100 * (old.row - row)}%` });
      }
      this.places.set(bar.label, { width, stack, row });
    });
  }
}
