import { arrange, el } from "../common/dom.js";
import { DiagramView } from "../graph/shape-layer.js";
import { BarsView } from "./bars-view.js";
import { ChartView } from "./chart-view.js";
import { TableView } from "./table-view.js";
import { TreeView } from "./tree-view.js";

/** @type {Record<Panel["kind"], (context: PanelContext) => PanelView>} */
const VIEWS = {
  table: (context) => new TableView(context),
  bars: (context) => new BarsView(context),
  tree: (context) => new TreeView(context),
  chart: (context) => new ChartView(context),
  diagram({ styles, wire }) {
    const view = new DiagramView();
    return { element: view.element, show: (diagram) => view.show(diagram, styles(), wire) };
  },
};

const MOST_AIR = 0.4; // ems above and below a row, where there is room to spare
const GROWTH_STEP = 0.07;
const SMALLEST_TEXT = 11.5; // pixels

/** @param {Element} body */
const scrolls = (body) => body.scrollHeight > body.clientHeight + 1 || body.scrollWidth > body.clientWidth + 1;

/**
 * @typedef {{kind: string, view: PanelView, title: HTMLElement, body: HTMLElement, section: HTMLElement,
 *   panel?: Panel}} Slot
 */

/** Panels one under another. A view stays from step to step, so that it can show what changed. */
export class Shelf {
  /** @type {Slot[]} */
  slots = [];
  /** What the spare room was last shared out for. */
  #sharedFor = "";
  #air = 0;
  #growth = 1;

  /** @param {string} spec of its element @param {PanelContext} context */
  constructor(spec, context) {
    this.context = context;
    this.element = el(spec);
    new ResizeObserver(() => this.fit()).observe(this.element);
  }

  /** Call `fit` afterwards. @param {Panel[]} panels @param {(title: string) => (Node|string)[]} titled */
  show(panels, titled) {
    const spare = [...this.slots];
    const slots = panels.map(({ kind }) => {
      const found = spare.findIndex((slot) => slot.kind === kind);
      return found < 0 ? this.#slot(kind) : spare.splice(found, 1)[0];
    });
    arrange(
      this.element,
      slots.map(({ section }) => section),
    );
    this.slots = slots;
    panels.forEach((panel, i) => {
      slots[i].title.replaceChildren(...titled(panel.title));
      slots[i].title.hidden = !panel.title;
      if (panel !== slots[i].panel) slots[i].view.show(panel);
      slots[i].panel = panel;
    });
  }

  fit() {
    const { element, slots } = this;
    if (!slots.length || !element.clientWidth) return;
    // Sharing lays the panels out again, and most steps change only what is in the rows.
    const room = [element.clientWidth, element.clientHeight, getComputedStyle(element).fontSize];
    const needs = () => `${room} ${slots.map(({ body }) => [body.scrollWidth, body.scrollHeight])} ${this.#used(0)}`;
    if (needs() !== this.#sharedFor) {
      this.#shareSpareRoom();
      this.#sharedFor = needs();
    }
    for (const { view, body } of this.slots) {
      view.fit?.(body);
      if (scrolls(body)) {
        body.tabIndex = 0;
        scrollToCurrent(body);
      } else body.removeAttribute("tabindex");
    }
  }

  #shareSpareRoom() {
    const { element } = this;
    const rows = element.querySelectorAll("tr, .stack:first-child .bar").length;
    if (!rows) return;
    const computed = getComputedStyle(element);
    const [em, most, least] = ["font-size", "--most-growth", "--least"].map(
      (name) => parseFloat(computed.getPropertyValue(name)) || 0,
    );
    let [air, growth] = [this.#air, this.#growth];
    // While nothing is squeezed or enlarged, the new share can be worked out without a trial layout.
    if (most > 1 || growth !== 1 || this.#used(em) > element.clientHeight - em || this.#bodies.some(scrolls)) {
      this.#space(0, 1);
      if (this.#shrink(least || SMALLEST_TEXT, em)) return;
      [air, growth] = [0, this.#grow(most, em)];
    }
    air += (element.clientHeight - this.#used(em)) / rows / 2;
    this.#space(Math.max(0, Math.floor(Math.min(MOST_AIR * em * growth ** 2, air))), growth);
  }

  /** @param {number} air in pixels, above and below a row @param {number} growth of its text */
  #space(air, growth) {
    [this.#air, this.#growth] = [air, growth];
    this.element.style.setProperty("--air", `${air}px`);
    this.element.style.setProperty("--growth", String(growth));
  }

  get #bodies() {
    return [...this.element.querySelectorAll(":is(.of-table, .of-bars) .body")];
  }

  /**
   * Make the rows a little smaller, if then none has to scroll.
   * @param {number} least in pixels @param {number} em @returns {boolean} whether room is short
   */
  #shrink(least, em) {
    const bodies = this.#bodies;
    if (!bodies.some(scrolls)) return false;
    const total = (/** @type {"clientHeight"|"scrollHeight"} */ side) => bodies.reduce((sum, b) => sum + b[side], 0);
    const most = Math.min(1 - GROWTH_STEP, total("clientHeight") / total("scrollHeight"));
    for (let growth = most; growth * em >= least; growth -= GROWTH_STEP) {
      this.#space(0, growth);
      if (!bodies.some(scrolls)) return true;
    }
    this.#space(0, 1);
    return true;
  }

  /** Enlarge the rows as far as none wraps or is cut off. @param {number} most @param {number} em */
  #grow(most, em) {
    if (most <= 1) return 1;
    const { element } = this;
    const bodies = this.#bodies;
    const heights = bodies.map(({ scrollHeight }) => scrollHeight);
    for (let growth = most; growth > 1.01; growth -= GROWTH_STEP) {
      this.#space(0, growth);
      const wraps = bodies.some(({ scrollHeight }, i) => scrollHeight > heights[i] * growth + 0.5 * em);
      const cut = [...bodies, ...element.querySelectorAll(".bar > span")].some((e) => e.scrollWidth > e.clientWidth);
      if (!wraps && !cut && this.#used(em) < element.clientHeight - em) return growth;
    }
    this.#space(0, 1);
    return 1;
  }

  /** @param {number} em */
  #used(em) {
    return this.slots.reduce((sum, { section }) => sum + section.offsetHeight + 0.5 * em, 0.5 * em);
  }

  /** @param {Panel["kind"]} kind @returns {Slot} */
  #slot(kind) {
    const view = VIEWS[kind](this.context);
    const [title, body] = [el("h3"), el("div.body", {}, view.element)];
    return { kind, view, title, body, section: el(`section.panel.of-${kind}`, {}, title, body) };
  }
}

/** @param {HTMLElement} body */
function scrollToCurrent(body) {
  const marked = ['td[data-role]:not([data-role="faded"])', ".bar[data-role]"];
  const current = [...body.querySelectorAll(".current")].at(-1) ?? body.querySelector(marked.join());
  if (!current) return;
  const [item, room] = [current.getBoundingClientRect(), body.getBoundingClientRect()];
  body.scrollTop += (item.top + item.bottom - room.top - room.bottom) / 2;
  const cell = (current.querySelector(marked[0]) ?? current).getBoundingClientRect();
  if (cell.width < room.width) body.scrollLeft += (cell.left + cell.right - room.left - room.right) / 2;
}
