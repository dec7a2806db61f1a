/** @import { Theme } from "../common/theme.js" */
import { button, el, iconButton } from "../common/dom.js";
import { Board } from "./board.js";
import { Casting } from "./casting.js";
import { Curve } from "./curves.js";
import { between, framing, including, isSame, stretched, stretchOf } from "./framing.js";
import { Labels } from "./labels.js";
import { Lettering } from "./lettering.js";
import { Motion, mix } from "./motion.js";
import { Painter } from "./painter.js";
import { listen } from "./pointing.js";
import { ShapeLayer } from "./shape-layer.js";
import { Sight } from "./sight.js";

const KEPT_BOARDS = 4; // so that going back to a large scene does not build it again
const MOST_GLIDING = 320; // vertices that move to their places in another layout
const NARROW = 500; // on a narrower canvas, text is a little smaller than the player's

/** The graph. It shows one picture at a time, and follows the steps until the learner pans or zooms. */
export class GraphView {
  // These are set by `load`, which comes before every other call.
  scene = /** @type {Scene} */ ({});
  layout = /** @type {Layout} */ ({});
  theme = /** @type {Theme} */ ({});
  casting = /** @type {Casting} */ ({});
  #lettering = /** @type {Lettering} */ ({});
  #board = /** @type {Board} */ ({});

  /** @type {Map<string, Board>} */
  #boards = new Map();
  /** @type {Viewport} */
  #port = { width: 0, height: 0, em: 14 };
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
  /** @type {{from: Camera, to: Camera, starts?: Point[]}|undefined} */
  #journey;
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
    this.observer = new ResizeObserver(() => this.network && this.#measure() && this.#snap());
    this.observer.observe(this.canvas);
    listen(this);
  }

  get network() {
    return this.#board.network;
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
    [this.scene, this.layout, this.#spotlit, this.#journey] = [scene, layout, undefined, undefined];
    this.retheme(theme);
    this.casting = new Casting(scene, layout, { marks: [] });
    this.#step &&= { marks: [], windows: {} };
    const key = `${scene.id} ${layout.name}`;
    this.#board = this.#boards.get(key) ?? this.#newBoard();
    this.#boards.delete(key);
    this.#boards.set(key, this.#board);
    for (const [old, board] of [...this.#boards].slice(0, -KEPT_BOARDS)) {
      board.destroy();
      this.#boards.delete(old);
    }
    this.canvas.replaceChildren(this.#board.element, this.#shapes.element);
    this.#measure();
    this.#board.place(this.#points());
    if (this.#board.following && this.#port.width) this.#board.camera = this.#framing();
    this.#setFollowing(this.#board.following);
  }

  /** @param {Theme} theme */
  retheme(theme) {
    this.theme = theme;
    this.#lettering = new Lettering(theme);
    this.#request("labels");
  }

  /** @param {Picture} picture */
  show(picture) {
    this.casting = new Casting(this.scene, this.layout, picture, this.casting);
    if (picture.windows) [this.#step, this.#spotlit] = [picture, undefined];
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
    const camera = this.#journey?.to ?? this.#board.camera;
    this.#setFollowing(false);
    this.#jump({ ...camera, scale: camera.scale * factor });
  }

  /** Show the whole scene. */
  fit() {
    const whole = framing(this.#whole(), undefined, this.#port);
    this.#setFollowing(isSame(whole, this.#framing()));
    this.#jump(whole);
  }

  /** Hand the camera back to the steps. */
  follow() {
    this.#setFollowing(true);
    this.#jump(this.#framing());
  }

  destroy() {
    this.observer.disconnect();
    this.motion.stop();
    for (const board of this.#boards.values()) board.destroy();
    this.#boards.clear();
    this.#board = /** @type {Board} */ ({});
  }

  /** @param {Point} point in vis's coordinates @returns {Point} */
  onScreen(point) {
    return this.network.canvasToDOM(point);
  }

  /** The links, in vis's coordinates. */
  get curves() {
    const { points } = this.#board;
    return this.casting.strokes
      .filter(({ link }) => link)
      .map(({ link, from, to, bend }) => Object.assign(new Curve(points[from], points[to], bend), { link }));
  }

  /** @param {number} id @param {number} t from 0 to 1 @returns {Point} in vis's coordinates */
  pointOnEdge(id, t) {
    const { from, to } = this.scene.edges[id];
    return new Curve(this.#board.points[from], this.#board.points[to], this.layout.bends[id]).at(t);
  }

  /** @param {Point} pointer @param {number} reach in pixels @returns {Hit} */
  hit(pointer, reach) {
    const thing = this.sight?.casting.scene === this.scene ? this.sight.thingAt(pointer, reach) : {};
    return { ...thing, at: this.#inLayout(this.network.DOMtoCanvas(pointer)) };
  }

  /** @param {boolean} allowed */
  allowDragging(allowed) {
    this.#board.allowDragging(allowed);
  }

  #newBoard() {
    const board = new Board(this.scene, this.layout);
    const { network } = board;
    const isReady = () => board === this.#board && !this.#due && this.#port.width > 0;
    network.on("beforeDrawing", () => isReady() && board.dress(this.#look(), this.theme, Boolean(this.#step?.recedes)));
    network.on("afterDrawing", () => isReady() && this.#paint(true));
    network.on("zoom", () => this.#setFollowing(false));
    network.on("dragging", (/** @type {{nodes: number[]}} */ { nodes }) => nodes.length || this.#setFollowing(false));
    network.on("click", (/** @type {{pointer: {DOM: Point}, event: PointerEvent}} */ { pointer, event }) => {
      network.unselectAll();
      this.on.click(this.hit(pointer.DOM, event.pointerType === "touch" ? 20 : 9));
    });
    network.on("dragEnd", (/** @type {{nodes: number[]}} */ { nodes: [id] }) => {
      network.unselectAll();
      if (id === undefined || !board.isDraggable) return;
      this.layout.positions[id] = this.#inLayout(board.points[id]);
      this.on.moved(id, this.layout.positions[id]);
    });
    return board;
  }

  /** @param {boolean} following */
  #setFollowing(following) {
    this.#board.following = following;
    this.followButton.hidden = following || !this.#step;
    if (!following && this.#journey) this.#board.place(this.#points());
    if (!following) this.#journey = undefined;
  }

  /** @returns {boolean} whether the canvas or its text changed size */
  #measure() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width || !height) return false;
    const em = parseFloat(getComputedStyle(this.canvas).fontSize);
    const port = { width, height, em: width < NARROW ? Math.min(em, 12.5) : em };
    const changed = `${this.#board.size},${this.#port.em}` !== `${width},${height},${port.em}`;
    this.#port = port;
    if (changed) {
      this.#board.resize(port, stretchOf(this.layout, port));
      this.#board.place(this.#points());
    }
    return changed;
  }

  /** Where the vertices belong, in vis's coordinates. */
  #points() {
    return this.layout.positions.map((point) => this.#stretched(point));
  }

  /** @param {number[]} point in the layout's box @returns {Point} */
  #stretched([x, y]) {
    return { x: x * this.#board.stretch[0], y: y * this.#board.stretch[1] };
  }

  /** @param {Point} point */
  #inLayout({ x, y }) {
    return [x / this.#board.stretch[0], y / this.#board.stretch[1]];
  }

  #whole() {
    const shapes = this.#step?.shapes?.flatMap(({ points }) => points) ?? [];
    return stretched(including(this.layout.whole, [...this.layout.positions, ...shapes]), this.#board.stretch);
  }

  /** The step's window, widened to whatever a panel lights in its place. @param {Camera} [current] */
  #framing(current) {
    const { picture, strokes } = this.casting;
    const lit = picture.windows
      ? []
      : strokes.filter(({ role }) => role !== "path").flatMap(({ from, to }) => [from, to]);
    const window = this.#step?.windows?.[this.layout.name];
    const subject =
      window &&
      including(
        window,
        lit.map((id) => this.layout.positions[id]),
      );
    return framing(this.#whole(), subject && stretched(subject, this.#board.stretch), this.#port, current);
  }

  /** @param {"labels"|"aim"} what */
  #request(what) {
    if (this.#due !== "aim") this.#due = what;
    this.motion.requestFrame();
  }

  /** @param {Camera} camera */
  #jump(camera) {
    this.#journey = undefined;
    this.#board.place(this.#points());
    this.#board.camera = camera;
    this.#request("labels");
  }

  /** A resized canvas is blank, so it is drawn at once. */
  #snap() {
    this.#jump(this.#board.following ? this.#framing() : this.#board.camera);
    this.#frame();
  }

  /** Set out for the step's camera. In a new scene or size, each vertex sets out from where it was seen. */
  #aim() {
    const { sight } = this;
    const board = this.#board;
    const isNew = this.#measure() || sight?.casting.layout !== this.layout;
    const to = board.following ? this.#framing(isNew ? undefined : (this.#journey?.to ?? board.camera)) : board.camera;
    const starts = sight && (isNew || this.#journey?.starts) && this.#seenAt(sight, to);
    if (isNew || starts) board.camera = to;
    if (isNew && !starts && this.motion.progress < 1) this.canvas.animate({ opacity: [0, 1] }, 160);
    this.#journey =
      starts || !isSame(board.camera, to) ? { from: board.camera, to, starts: starts || undefined } : undefined;
    if (!starts) board.place(this.#points());
  }

  /** @param {Sight} sight @param {Camera} camera @returns {Point[]|undefined} nothing if the scenes are unlike */
  #seenAt(sight, camera) {
    const { vertices } = this.scene;
    const seen = new Map(sight.casting.scene.vertices.map(({ id, name }) => [name, sight.centres[id]]));
    const shared = vertices.filter(({ name }) => seen.has(name)).length;
    if (vertices.length > MOST_GLIDING || 2 * shared <= vertices.length) return undefined;
    const { width, height } = this.#port;
    return this.#points().map((own, id) => {
      const at = seen.get(vertices[id].name);
      return at
        ? { x: camera.x + (at.x - width / 2) / camera.scale, y: camera.y + (at.y - height / 2) / camera.scale }
        : own;
    });
  }

  #frame() {
    const due = this.#due;
    if (due === "aim") this.#aim();
    else if (due && this.#measure() && this.#board.following) this.#board.camera = this.#framing();
    if (!this.#port.width) return;
    this.#due = "";
    const [board, journey, { progress }] = [this.#board, this.#journey, this.motion];
    if (due)
      this.labels = this.#label(
        new Sight(this.casting, journey ? this.#points() : board.points, journey?.to ?? board.camera, this.#port),
      );
    if (journey) board.camera = between(journey.from, journey.to, progress);
    const { starts } = journey ?? {};
    if (starts)
      board.place(
        this.#points().map(({ x, y }, id) => ({
          x: mix(starts[id].x, x, progress),
          y: mix(starts[id].y, y, progress),
        })),
      );
    this.#isPlanned = true;
    if (due || journey || !this.#painter.hasCopy) board.redraw();
    else this.#paint(false);
    this.#isPlanned = false;
    if (progress === 1) this.#journey = undefined;
  }

  /** False while vis redraws by itself, for a pan, a zoom or a drag. */
  #isPlanned = false;

  #look() {
    this.sight = new Sight(this.casting, this.#board.points, this.#board.camera, this.#port);
    if (!this.#isPlanned && !this.#journey) this.labels = this.#label(this.sight);
    return this.sight;
  }

  /** @param {Sight} sight */
  #label(sight) {
    const reserved = this.#shapes.textBoxes(this.#toPixels(sight), sight.port.em);
    return new Labels(sight, this.#lettering, reserved, this.#spotlit);
  }

  /** @param {Sight} sight @returns {(point: number[]) => number[]} */
  #toPixels(sight) {
    return (point) => Object.values(sight.onScreen(this.#stretched(point)));
  }

  /** @param {boolean} redrawn whether vis has just drawn the plain graph */
  #paint(redrawn) {
    const { sight, labels, theme, motion } = this;
    if (!sight || !labels) return;
    const backdrop = !redrawn ? "restore" : motion.progress < 1 && !this.#journey ? "keep" : "";
    this.#painter.paint(this.#board.canvas, backdrop, {
      sight,
      labels,
      theme,
      progress: motion.progress,
      spotlit: this.#spotlit,
    });
    if (redrawn) this.#shapes.place(this.#toPixels(sight), sight.port);
  }
}
