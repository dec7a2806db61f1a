import { el } from "../common/dom.js";
import { Motion, mix } from "./motion.js";
import { outlineOf } from "./outlines.js";

/**
 * @typedef {import("./outlines.js").Shape} Shape
 * @typedef {{width: number, dashes: number[], shape: string, crossed: boolean}} Look
 * @typedef {{shape: Shape, look: Look, from: number[][], fresh: boolean, body: HTMLElement,
 *   head: HTMLElement, text: HTMLElement}} Drawn
 */

const DIAGRAM_TEXT = 15; // the height of text, in a diagram's units

/** Shapes in SVG, with their text in HTML. It fills its parent, which must be positioned. */
export class ShapeLayer {
  constructor() {
    this.svg = el("svg", { "aria-hidden": "true" });
    this.element = el("div.shapes", {}, this.svg);
    /** @type {Map<string, Drawn>} */
    this.drawn = new Map();
    /** @type {(point: number[]) => number[]} */
    this.toPixels = (point) => point;
    this.em = 14;
    this.motion = new Motion(() => this.#draw());
  }

  /**
   * A shape glides from where the last one with its key is now; a new one fades in.
   * @param {Shape[]} shapes @param {Record<string, Look>} styles
   * @param {(node: HTMLElement, shape: Shape) => unknown} [wire] makes a shape with a light respond
   */
  show(shapes, styles, wire) {
    if (!shapes.length && !this.drawn.size) return;
    const before = this.drawn;
    this.drawn = new Map();
    for (const shape of shapes) {
      let key = `${shape.kind} ${shape.key || [shape.points, shape.text]}`;
      while (this.drawn.has(key)) key += "+";
      const old = before.get(key);
      const from = old?.shape.points.length === shape.points.length ? this.#pointsOf(old) : shape.points;
      const nodes = nodesOf(shape, styles[shape.role]);
      if (typeof shape.light === "number") wire?.(shape.text ? nodes.text : nodes.body, shape);
      this.drawn.set(key, { shape, look: styles[shape.role], from, fresh: !old, ...nodes });
    }
    const all = [...this.drawn.values()];
    this.svg.replaceChildren(...all.flatMap(({ body, head }) => [body, head]));
    this.element.replaceChildren(this.svg, ...all.filter(({ shape }) => shape.text).map(({ text }) => text));
    this.motion.start();
    this.#draw();
  }

  /** @param {(point: number[]) => number[]} toPixels @param {number} em the text's size in pixels */
  place(toPixels, em) {
    this.toPixels = toPixels;
    this.em = Math.max(13, em);
    this.#draw();
  }

  /** @param {Drawn} drawn */
  #pointsOf({ shape, from }) {
    return shape.points.map((point, i) => point.map((to, axis) => mix(from[i][axis], to, this.motion.progress)));
  }

  #draw() {
    this.element.style.fontSize = `${this.em}px`;
    for (const drawn of this.drawn.values()) {
      const { shape, look, body, head, text } = drawn;
      const points = this.#pointsOf(drawn).map(this.toPixels);
      const sign = look.crossed ? "cross" : look.shape;
      const outline = outlineOf(shape, points, { width: look.width, sign, em: this.em });
      body.setAttribute("d", outline.path);
      head.setAttribute("d", outline.head ?? "");
      const [x, y] = outline.at.map((at, axis) => `calc(${at}px + ${50 * (outline.side[axis] - 1)}%)`);
      text.style.translate = `${x} ${y}`;
      text.style.textAlign = ["right", "center", "left"][outline.side[0] + 1];
      if (shape.kind === "box") {
        text.style.minWidth = `${Math.abs(points[1][0] - points[0][0])}px`;
        text.style.minHeight = `${Math.abs(points[1][1] - points[0][1])}px`;
      }
      if (drawn.fresh) for (const node of [body, head, text]) node.style.opacity = `${this.motion.progress}`;
    }
  }
}

/** @param {Shape} shape @param {Look} look */
function nodesOf({ kind, role, text }, { width, dashes, crossed }) {
  const isLine = kind === "line" || kind === "arrow";
  const style = `--stroke: var(--${role}); --fill: var(--${role}-fill)`;
  const outline = role === "plain" || role === "faded" ? 1.3 : crossed && kind === "dot" ? 3.5 : 2;
  const stroke = { "stroke-width": isLine ? width : outline, "stroke-dasharray": isLine && dashes.join(" ") };
  return {
    body: el(`path.shape-${kind}`, { style, ...stroke }),
    head: el("path.shape-head", { style }),
    text: el(`div.shape-text.in-${kind}.as-${role}`, { style }, el("span", {}, text)),
  };
}

/** A `Diagram` panel: shapes scaled to fit this element. Keep it from step to step, and they glide. */
export class DiagramView {
  constructor() {
    this.layer = new ShapeLayer();
    this.element = el("div.shape-frame", {}, this.layer.element);
    this.size = [1, 1];
    new ResizeObserver(() => this.#fit()).observe(this.element);
  }

  /**
   * @param {{shapes: Shape[], size: number[]}} diagram @param {Record<string, Look>} styles
   * @param {(node: HTMLElement, shape: Shape) => unknown} [wire]
   */
  show({ shapes, size }, styles, wire) {
    const resized = `${size}` !== `${this.size}`;
    this.size = size;
    this.element.style.aspectRatio = size.join(" / ");
    if (resized) this.#fit();
    this.layer.show(shapes, styles, wire);
  }

  #fit() {
    const { clientWidth, clientHeight } = this.element;
    if (!clientWidth) return;
    const scale = Math.min(clientWidth / this.size[0], clientHeight / this.size[1]);
    const corner = [(clientWidth - scale * this.size[0]) / 2, (clientHeight - scale * this.size[1]) / 2];
    const em = Math.min(DIAGRAM_TEXT * scale, 1.35 * parseFloat(getComputedStyle(this.element).fontSize));
    this.layer.place((point) => point.map((at, axis) => corner[axis] + at * scale), em);
  }
}
