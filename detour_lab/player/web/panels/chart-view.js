import { el } from "../common/dom.js";
import { curvePath, PlotDrawing } from "./plot.js";
import { nearest } from "./scales.js";

const NARROW = 36; // ems; below this, names at the curves' ends would take the room of the curves

/** @param {() => void} oninput */
const range = (oninput) => /** @type {HTMLInputElement} */ (el("input", { type: "range", min: 0, oninput }));

/** Curves with a cursor to drag along x, a slider through the plots, and a sentence that reads them. */
export class ChartView {
  /** @type {Chart|undefined} */
  chart;
  /** @type {PlotDrawing|undefined} */
  drawing;
  /** The x that the learner chose. Until then the cursor stands where each plot says. @type {number|undefined} */
  chosen;

  /** @param {PanelContext} context */
  constructor({ styles, releaseKeys }) {
    this.styles = styles;
    this.area = el("div.plot-area", {
      onpointerdown: (/** @type {PointerEvent} */ event) => {
        this.area.setPointerCapture(event.pointerId);
        this.#drag(event);
      },
      onpointermove: (/** @type {PointerEvent} */ event) => this.#drag(event),
    });
    // Out of sight: it works the drawn cursor from a keyboard, a clicker or a screen reader.
    this.cursor = range(() => this.#choose(this.cursor.valueAsNumber));
    this.cursor.className = "cursor-input";
    this.slider = range(() => this.fit());
    this.key = el("div.chart-key");
    this.plotName = el("b");
    this.plots = el("label.plots", {}, this.plotName, this.slider);
    this.readout = el("p.readout", { "data-testid": "readout" });
    const listeners = {
      onkeydown: (/** @type {KeyboardEvent} */ event) => /^(Arrow|Home|End)/.test(event.key) && event.stopPropagation(),
      // After a drag, the arrow keys should step through the lesson again.
      onclick: releaseKeys,
    };
    const foot = el("div.chart-foot", {}, this.plots, this.readout);
    this.element = el("div.chart", listeners, this.key, this.cursor, this.area, foot);
  }

  /** @param {Chart} chart */
  show(chart) {
    this.chart = chart;
    this.chosen = undefined;
    this.slider.max = `${chart.plots.length - 1}`;
    this.slider.value = `${chart.start}`;
    this.plots.hidden = this.slider.disabled = chart.plots.length < 2;
    this.cursor.ariaLabel = chart.x_label;
    this.slider.ariaLabel = chart.plots[0].label.split(" = ")[0];
    // Room for the longest of each, so that nothing shifts under the pointer.
    /** @param {string[]} texts */
    const longest = (texts) => texts.reduce((a, b) => (b.length > a.length ? b : a), "");
    this.plotName.dataset.longest = longest(chart.plots.map(({ label }) => label));
    this.readout.dataset.longest = longest(chart.plots.flatMap(({ readouts }) => readouts));
  }

  fit() {
    const { chart, area } = this;
    if (!chart || !area.clientWidth) return;
    const plot = chart.plots[this.slider.valueAsNumber];
    this.plotName.replaceChildren(el("span", {}, plot.label));
    this.slider.ariaValueText = plot.label;
    const em = parseFloat(getComputedStyle(area).fontSize);
    const named = area.clientWidth > NARROW * em;
    /** @param {Curve} curve */
    const entry = ({ label, role }) =>
      el("span", {}, el("svg", { "aria-hidden": "true" }, curvePath("M2 4h32", role, this.styles())), label);
    this.key.replaceChildren(...(named ? [] : plot.curves.map(entry)));
    const room = { width: area.clientWidth, height: area.clientHeight, em, named };
    this.drawing = new PlotDrawing(chart, plot, this.styles(), room);
    area.replaceChildren(this.drawing.element, el("div"));
    this.#place(this.drawing, this.chosen === undefined ? plot.start : nearest(plot.xs, this.chosen));
  }

  /** @param {PointerEvent} event */
  #drag({ pointerId, clientX }) {
    if (!this.drawing || !this.area.hasPointerCapture(pointerId)) return;
    this.#choose(this.drawing.indexAt(clientX - this.area.getBoundingClientRect().left));
  }

  /** @param {number} index */
  #choose(index) {
    if (!this.drawing) return;
    this.#place(this.drawing, index);
    this.chosen = this.drawing.plot.xs[index];
  }

  /** @param {PlotDrawing} drawing @param {number} index */
  #place(drawing, index) {
    const { xs, readouts } = drawing.plot;
    this.area.lastChild?.replaceWith(drawing.cursor(index));
    this.readout.replaceChildren(el("span", {}, readouts[index]));
    this.cursor.max = `${xs.length - 1}`;
    this.cursor.value = `${index}`;
    this.cursor.ariaValueText = readouts[index];
  }
}
