import { el } from "../common/dom.js";
import { nearest, Scale, shortNumber, spread } from "./scales.js";

const LETTER = 0.62; // the width of a character, in ems
const SAMPLE = 1.6; // of its line, before a curve's name

/** Text at a point. @param {string} kind @param {number} x @param {number} y @param {string} text @param {string} [role] */
function writing(kind, x, y, text, role) {
  return el(`span.${kind}`, { style: `left: ${x}px; top: ${y}px; --role: var(--${role ?? "ink"})` }, text);
}

/** @param {string} d @param {string} role @param {Record<string, Style>} styles */
export function curvePath(d, role, styles) {
  const { width, dashes } = styles[role];
  const stroke = { "stroke-width": Math.max(2, 0.7 * width), "stroke-dasharray": dashes.join(" ") };
  return el("path.curve", { d, stroke: `var(--${role})`, ...stroke });
}

/** One plot of a chart, drawn at one size: axes, landmarks and labelled curves. */
export class PlotDrawing {
  /** By their place along the axis. @type {Map<number, HTMLElement>} */
  xLabels = new Map();

  /**
   * @param {Chart} chart @param {Plot} plot @param {Record<string, Style>} styles
   * @param {{width: number, height: number, em: number, named: boolean}} room with `named`, curves have their names at their ends
   */
  constructor(chart, plot, styles, { width, height, em, named }) {
    this.plot = plot;
    this.em = em;
    const ys = plot.curves.flatMap((curve) => curve.ys);
    this.across = new Scale(plot.xs, chart.log_x);
    this.up = new Scale(chart.log_y ? ys : [0, ...ys], chart.log_y, 0.06);
    this.top = (plot.landmarks.length ? 2.7 : 1.7) * em;
    this.bottom = height - 2.9 * em;
    const yTicks = this.up.ticks(Math.floor((this.bottom - this.top) / (2.2 * em)));
    /** @param {string[]} texts */
    const widest = (texts) => LETTER * em * Math.max(0, ...texts.map((text) => text.length));
    this.left = widest(yTicks.map((tick) => shortNumber(tick, yTicks.at(-1)))) + 0.6 * em;
    const names = widest(plot.curves.map(({ label }) => label));
    const nameRoom = named ? Math.min(names, 0.25 * width) : 1.6 * em;
    this.right = width - nameRoom - (named ? SAMPLE + 1.1 : 0.7) * em;
    this.svg = el("svg");
    this.element = el("div.plot", { "aria-hidden": "true" }, this.svg);
    this.#drawAxes(chart, yTicks);
    this.#drawLandmarks();
    this.#drawCurves(styles, named ? nameRoom : 0);
  }

  /** @param {number} value */
  x(value) {
    return this.left + this.across.share(value) * (this.right - this.left);
  }

  /** @param {number} value */
  y(value) {
    return this.bottom - this.up.share(value) * (this.bottom - this.top);
  }

  /** @param {number} pixel @returns {number} the position in `xs` that is drawn closest to it */
  indexAt(pixel) {
    const pixels = this.plot.xs.map((value) => (this.across.has(value) ? this.x(value) : Infinity));
    return nearest(pixels, pixel);
  }

  /** A line with a handle, and each curve's value where the line meets it. @param {number} index */
  cursor(index) {
    const { em, top, bottom } = this;
    const x = this.x(this.plot.xs[index]);
    const handle = `‹ ${shortNumber(this.plot.xs[index])} ›`;
    for (const [at, label] of this.xLabels) {
      label.hidden = Math.abs(at - x) < (LETTER * em * (handle + label.textContent).length) / 2;
    }
    const met = this.plot.curves.flatMap(({ role, ys }) => {
      const value = ys[index];
      return this.up.has(value) ? { role, value, y: this.y(value) } : [];
    });
    const wanted = met.map(({ y }) => y - 0.8 * em);
    const heights = spread(wanted, 1.25 * em, top + 0.2 * em, bottom - 1.2 * em);
    const side = x > this.right - 5 * em ? "value.before" : "value";
    const dots = met.map(({ role, y }) => el("circle", { cx: x, cy: y, r: 0.36 * em, fill: `var(--${role})` }));
    return el(
      "div.cursor",
      { "aria-hidden": "true" },
      el("svg", {}, el("path", { d: `M${x} ${top}V${bottom + 0.3 * em}` }), ...dots),
      ...met.map(({ role, value }, i) => writing(side, x, heights[i], shortNumber(value), role)),
      writing("handle", x, bottom + 0.2 * em, handle),
    );
  }

  /** @param {Chart} chart @param {number[]} yTicks */
  #drawAxes({ x_label, y_label, log_x, log_y }, yTicks) {
    const { left, right, top, bottom, em, svg, element } = this;
    for (const tick of yTicks) {
      svg.append(el("path.rule", { d: `M${left} ${this.y(tick)}H${right}` }));
      element.append(writing("y-tick", left - 0.4 * em, this.y(tick), shortNumber(tick, yTicks.at(-1))));
    }
    const xTicks = this.across.ticks(Math.floor((right - left) / (3.8 * em)));
    for (const tick of xTicks) {
      svg.append(el("path.axis", { d: `M${this.x(tick)} ${bottom}v${0.3 * em}` }));
      const label = writing("x-tick", this.x(tick), bottom + 0.35 * em, shortNumber(tick, xTicks.at(-1)));
      this.xLabels.set(this.x(tick), label);
      element.append(label);
    }
    svg.append(el("path.axis", { d: `M${left} ${top}V${bottom}H${right}` }));
    /** @param {string} label @param {boolean} log */
    const withScale = (label, log) => (log ? `${label} (log scale)` : label);
    element.append(
      writing("y-name", 0, 0, withScale(y_label, log_y)),
      writing("x-tick", (left + right) / 2, bottom + 1.65 * em, withScale(x_label, log_x)),
    );
  }

  #drawLandmarks() {
    const { top, bottom, em } = this;
    const inside = this.plot.landmarks.filter(([value]) => Math.abs(this.across.share(value) - 0.5) <= 0.5);
    const places = inside.map(([value]) => this.x(value));
    const width = LETTER * em * Math.max(0, ...inside.map(([, name]) => name.length));
    const centres = spread(places, width, width / 2, this.right + em - width / 2);
    inside.forEach(([, name], i) => {
      this.svg.append(el("path.landmark", { d: `M${places[i]} ${top - 0.2 * em}V${bottom}` }));
      this.element.append(writing("landmark", centres[i], top - 1.4 * em, name));
    });
  }

  /** @param {Record<string, Style>} styles @param {number} nameRoom */
  #drawCurves(styles, nameRoom) {
    const { plot, em } = this;
    const ends = plot.curves.map(({ role, ys }) => {
      let [d, pen, end, previous] = ["", "M", this.top, this.top];
      ys.forEach((value, i) => {
        const drawn = this.up.has(value) && this.across.has(plot.xs[i]);
        if (drawn) {
          [previous, end] = [end, this.y(value)];
          d += `${pen}${this.x(plot.xs[i])} ${end}`;
        }
        pen = drawn ? "L" : "M";
      });
      this.svg.append(curvePath(d, role, styles));
      // Of curves that end together, the one that comes from above is named first.
      return end + 0.2 * Math.sign(previous - end) * Math.log1p(Math.abs(previous - end));
    });
    if (!nameRoom) return;
    const wraps = plot.curves.some(({ label }) => LETTER * em * label.length > nameRoom + 1);
    const heights = spread(ends, (wraps ? 2.4 : 1.3) * em, this.top, this.bottom);
    plot.curves.forEach(({ label, role }, i) => {
      this.svg.append(curvePath(`M${this.right + 0.7 * em} ${heights[i]}h${SAMPLE * em}`, role, styles));
      this.element.append(writing("curve-name", this.right + (SAMPLE + 1.1) * em, heights[i], label, role));
    });
  }
}
