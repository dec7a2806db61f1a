/** @import { Theme } from "../common/theme.js" */
import { button, el, iconButton } from "../common/dom.js";
import { Board } from "./board.js";
import { Casting } from "./casting.js";
import { Curve } from "./curves.js";
import { isSame } from "./framing.js";
import { Labels } from "./labels.js";
import { Lettering } from "./lettering.js";
import { Motion } from "./motion.js";
import { Operator } from "./operator.js";
import { Painter } from "./painter.js";
import { listen } from "./pointing.js";
import { ShapeLayer } from "./shape-layer.js";
import { Sight } from "./sight.js";

const KEPT_BOARDS = 4; // so that going back to a large scene does not build it again
const SETTING_OUT = 0.1; // of a motion
const NARROW = { width: 500, em: 12.5 }; // on a phone, text is a little smaller than the player's

/** The graph. It shows one picture at a time, and follows the steps until the learner pans or zooms. */
export class GraphView {
  // These are set by `load`, which comes before every other call.
  scene = /** @type {Scene} */ ({});
  layout = /** @type {Layout} */ ({});
  theme = /** @type {Theme} */ ({});
  casting = /** @type {Casting} */ ({});
  #lettering = /** @type {Lettering} */ ({});
  #operator = /** @type {Operator} */ ({});

  /** @type {Map<string, Operator>} */
  #operators = new Map();
  /** The latest step. The editor has none. @type {Picture|undefined} */
  #step;
  /** What is on the canvas now. @type {Sight|undefined} */
  sight;
  /** @type {Labels|undefined} */
  labels;
  /** @type {number|undefined} */
  #spotlit;
  /** What the next animation frame must work out: nothing, the labels, or the camera too. @type {""|"labels"|"aim"} */
  #due = "";
  /** False while vis redraws by itself, for a pan, a zoom or a drag. */
  #isPlanned = false;
  #painter = new Painter();
  #shapes = new ShapeLayer();
  motion = new Motion(() => this.#frame());

  /** @param {{click: (hit: Hit) => void, hover: (hit: Hit) => void, moved: (vertex: number, to: number[]) => void}} on */
  constructor(on) {
    this.on = on;
    this.canvas = el("div.canvas", { role: "img", "aria-label": "The graph" });
    this.followButton = button("Follow", () => this.follow(), { title: "Let the camera follow the steps", hidden: "" });
    this.followButton.classList.add("primary");
    this.tools = el(
      "div.view-tools",
      {},
      this.followButton,
      iconButton("Zoom in", "M3 8h10M8 3v10", () => this.zoom(1.4)),
      iconButton("Zoom out", "M3 8h10", () => this.zoom(1 / 1.4)),
      iconButton("Fit the graph", "M3 4h10v8H3z", () => this.fit()),
    );
    this.observer = new ResizeObserver(() => this.#resized());
    this.observer.observe(this.canvas);
    listen(this);
  }

  get network() {
    return this.#operator.board?.network;
  }

  get vertexRoles() {
    return this.casting.vertexRoles;
  }

  /** Whether it shows a lesson, where one finger steps and does not pan. */
  get isStepped() {
    return Boolean(this.#step);
  }

  /** @param {Scene} scene @param {Layout} layout @param {Theme} theme */
  load(scene, layout, theme) {
    [this.scene, this.layout, this.#spotlit] = [scene, layout, undefined];
    this.retheme(theme);
    this.casting = new Casting(scene, layout, { marks: [] });
    const key = `${scene.id} ${layout.name}`;
    const operator = this.#operators.get(key) ?? new Operator(this.#newBoard(), layout);
    this.#operators.delete(key);
    this.#operators.set(key, operator);
    for (const [old, { board }] of [...this.#operators].slice(0, -KEPT_BOARDS)) {
      board.destroy();
      this.#operators.delete(old);
    }
    [this.#operator, operator.layout] = [operator, layout];
    this.canvas.replaceChildren(operator.board.element, this.#shapes.element);
    if (!this.#measure()) operator.jump(operator.destination);
    this.#setFollowing(operator.following);
  }

  /** @param {Theme} theme */
  retheme(theme) {
    if (theme !== this.theme) [this.theme, this.#lettering] = [theme, new Lettering(theme)];
    this.#request("labels");
  }

  /** @param {Picture} picture */
  show(picture) {
    this.casting = new Casting(this.scene, this.layout, picture, this.casting);
    if (picture.windows) [this.#step, this.#spotlit] = [picture, undefined];
    const lit = picture.windows ? [] : this.casting.strokes.filter(({ role }) => role !== "path");
    if (this.#step)
      this.#operator.watch(
        this.#step,
        lit.flatMap(({ from, to }) => [from, to]),
      );
    this.canvas.classList.toggle("stepped", this.isStepped);
    this.#shapes.show(picture.shapes ?? [], this.theme.roles);
    this.motion.start();
    this.#request(this.#step ? "aim" : "labels");
  }

  /** Ring and name a vertex that is pointed at elsewhere. @param {number|undefined} id */
  spotlight(id) {
    this.#spotlit = id;
    this.#request("labels");
  }

  /** @param {number} factor */
  zoom(factor) {
    const camera = this.#operator.destination;
    this.#jump({ ...camera, scale: camera.scale * factor }, false);
  }

  /** Show the whole scene. */
  fit() {
    const whole = this.#operator.overview();
    this.#jump(whole, isSame(whole, this.#operator.framing()));
  }

  /** Hand the camera back to the steps. */
  follow() {
    this.#jump(this.#operator.framing(), true);
  }

  destroy() {
    this.observer.disconnect();
    this.motion.stop();
    for (const { board } of this.#operators.values()) board.destroy();
    this.#operators.clear();
    this.#operator = /** @type {Operator} */ ({});
  }

  /** @param {Point} point in vis's coordinates @returns {Point} */
  onScreen(point) {
    return this.network.canvasToDOM(point);
  }

  /** The links, in vis's coordinates. */
  get curves() {
    const links = this.casting.strokes.filter(({ link }) => link);
    return links.map((stroke) => Object.assign(this.#curve(stroke), { link: stroke.link }));
  }

  /** @param {number} id @param {number} t from 0 to 1 @returns {Point} in vis's coordinates */
  pointOnEdge(id, t) {
    return this.#curve({ ...this.scene.edges[id], bend: this.layout.bends[id] }).at(t);
  }

  /** @param {Point} pointer @param {number} reach in pixels @returns {Hit} */
  hit(pointer, reach) {
    const thing = this.sight?.casting.scene === this.scene ? this.sight.thingAt(pointer, reach) : {};
    return { ...thing, at: this.#operator.inLayout(this.network.DOMtoCanvas(pointer)) };
  }

  /** @param {boolean} allowed */
  allowDragging(allowed) {
    this.#operator.board.allowDragging(allowed);
  }

  /** @param {Arc} arc */
  #curve({ from, to, bend }) {
    const { points } = this.#operator.board;
    return new Curve(points[from], points[to], bend);
  }

  #newBoard() {
    const board = new Board(this.scene, this.layout);
    const isReady = () => board === this.#operator.board && !this.#due && this.#operator.port.width > 0;
    board.listen({
      beforeDrawing: () => isReady() && board.dress(this.#look(), this.theme, Boolean(this.#step?.recedes)),
      afterDrawing: () => isReady() && !this.#isPlanned && this.#paint(false),
      steered: () => this.#jump(board.camera, false),
      clicked: (pointer, isTouch) => this.on.click(this.hit(pointer, isTouch ? 20 : 9)),
      dropped: (id) => {
        this.layout.positions[id] = this.#operator.inLayout(board.points[id]);
        this.on.moved(id, this.layout.positions[id]);
      },
    });
    return board;
  }

  /** @param {boolean} following */
  #setFollowing(following) {
    this.#operator.following = following;
    if (following && this.followButton.matches(":focus"))
      /** @type {?HTMLElement} */ (this.canvas.closest("[tabindex]"))?.focus();
    this.followButton.hidden = following || !this.#step;
  }

  /** @param {Camera} camera @param {boolean} following */
  #jump(camera, following) {
    this.#setFollowing(following);
    this.#operator.jump(camera);
    this.#painter.forget();
    this.#request("labels");
  }

  /** @returns {boolean} whether the canvas or its text changed size */
  #measure() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    const em = Math.min(
      parseFloat(getComputedStyle(this.canvas).fontSize),
      width < NARROW.width ? NARROW.em : Infinity,
    );
    return width > 0 && height > 0 && this.#operator.resize({ width, height, em });
  }

  /** A resized canvas is blank, so it is drawn at once. */
  #resized() {
    if (!this.network || !this.#measure()) return;
    this.#request("labels");
    this.#frame();
  }

  /** @param {"labels"|"aim"} what */
  #request(what) {
    if (this.#due !== "aim") this.#due = what;
    this.motion.requestFrame();
  }

  #frame() {
    const [due, operator, { progress }] = [this.#due, this.#operator, this.motion];
    const isNew = due && (this.#measure() || this.sight?.casting.layout !== this.layout);
    if (!operator.port.width) return;
    this.#due = "";
    if (due === "aim") operator.setOut(isNew ? this.sight : undefined);
    if (due === "aim" && !this.sight) operator.jump(operator.destination);
    if (isNew && due === "aim" && !operator.journey && progress < 1) this.canvas.animate({ opacity: [0, 1] }, 160);
    if (due) this.#label(new Sight(this.casting, operator.points, operator.destination, operator.port));
    if (due) this.#painter.isCurrent = false;
    // A motion begins where the last picture stood, so its first frame can keep that one's plain graph.
    if (due === "aim" && !isNew && progress < SETTING_OUT && this.#painter.shows(operator.board)) this.#setOut();
    else this.#draw(progress);
    if (progress === 1) operator.journey = undefined;
  }

  #setOut() {
    const { board, port } = this.#operator;
    this.sight = new Sight(this.casting, board.points, board.camera, port);
    this.#paint(true);
  }

  /** @param {number} progress */
  #draw(progress) {
    const { board, journey } = this.#operator;
    const fromCopy = this.#painter.isCurrent;
    if (!fromCopy) {
      this.#operator.travel(progress);
      this.#isPlanned = true;
      board.redraw();
      this.#isPlanned = false;
      if (this.#step && (!journey || progress === 1)) this.#painter.keep(board);
    }
    this.#paint(fromCopy);
  }

  #look() {
    const { board, port, journey } = this.#operator;
    this.#painter.forget();
    this.sight = new Sight(this.casting, board.points, board.camera, port);
    if (!this.#isPlanned && !journey) this.#label(this.sight);
    return this.sight;
  }

  /** @param {Sight} sight */
  #label(sight) {
    const reserved = this.#shapes.textBoxes(this.#toPixels(sight), sight.port.em);
    this.labels = new Labels(sight, this.#lettering, reserved, this.#spotlit);
  }

  /** @param {Sight} sight @returns {(point: number[]) => number[]} */
  #toPixels(sight) {
    const operator = this.#operator;
    return (point) => Object.values(sight.onScreen(operator.fromLayout(point)));
  }

  /** @param {boolean} fromCopy false if vis has just drawn the plain graph */
  #paint(fromCopy) {
    const { sight, labels, motion } = this;
    if (!sight || !labels) return;
    const moment = { sight, labels, progress: motion.progress, spotlit: this.#spotlit };
    this.#painter.paint(this.#operator.board.canvas, fromCopy, moment);
    this.#shapes.place(this.#toPixels(sight), sight.port);
  }
}
