import { el, iconButton } from "../common/dom.js";
import { slotsAvoiding } from "./labels.js";
import { curveOf, drawCurve, linkNear, quadratic } from "./links.js";
import { Overlay } from "./overlay.js";
import { ShapeLayer } from "./shape-layer.js";

const NO_ARROWS = { from: { enabled: false }, middle: { enabled: false } };

/** The graph on a vis-network canvas. It shows one picture at a time, and keeps zoom and drags. */
export class GraphView {
  /**
   * @param {{click: (hit: Hit) => void, hover: (hit: Hit) => void,
   *   moved: (vertex: number, to: number[]) => void}} on
   */
  constructor(on) {
    this.on = on;
    this.canvas = el("div.canvas", { role: "img", "aria-label": "The graph" });
    this.tools = el(
      "div.view-tools",
      {},
      iconButton("Zoom in", "M3 8h10M8 3v10", () => this.zoom(1.4)),
      iconButton("Zoom out", "M3 8h10", () => this.zoom(1 / 1.4)),
      iconButton("Fit the graph", "M3 4h10v8H3z", () => this.fit()),
    );
    this.shapes = new ShapeLayer();
    this.stretch = [1, 1];
    /** @type {Picture} */
    this.picture = { marks: [] };
    this.curves = [];
    this.observer = new ResizeObserver(() => this.network && this.#resize());
    this.observer.observe(this.canvas);
    this.#leaveWheelToPageUntilClicked();
  }

  /** @param {Scene} scene @param {Layout} layout @param {Theme} theme */
  load(scene, layout, theme) {
    Object.assign(this, { scene, layout, theme, vertexRoles: [], edgeRoles: [] });
    this.picture = { marks: [] };
    this.neighbours = scene.vertices.map(() => []);
    for (const { from, to } of scene.edges) {
      this.neighbours[from].push(to);
      this.neighbours[to].push(from);
    }
    this.slotCache = new Map();
    this.nodes = new vis.DataSet(scene.vertices.map(({ id }) => this.#placed(id)));
    this.edges = new vis.DataSet(
      scene.edges.map(({ id, from, to }) => {
        const bend = layout.bends[id];
        const type = bend > 0 ? "curvedCW" : "curvedCCW";
        return { id, from, to, smooth: bend !== 0 && { enabled: true, type, roundness: Math.abs(bend) } };
      }),
    );
    this.network?.destroy();
    this.network = new vis.Network(this.canvas, { nodes: this.nodes, edges: this.edges }, scene.options);
    this.canvas.append(this.shapes.element);
    this.#listen();
    this.show(this.picture);
    this.width = 0;
    this.#resize();
  }

  /** @param {Theme} theme */
  retheme(theme) {
    Object.assign(this, { theme, vertexRoles: [], edgeRoles: [] });
    this.show(this.picture);
  }

  /**
   * Restyle only what changed, so a jump costs no more than a step. Styles are written straight into
   * vis's objects, which it reads at each redraw: its DataSet.update takes as long as drawing does.
   * @param {Picture} picture
   */
  show(picture) {
    const vertexRoles = this.scene.vertices.map(() => "plain");
    const edgeRoles = this.scene.edges.map(() => "plain");
    for (const { role, vertices, edges } of picture.marks) {
      for (const id of vertices) vertexRoles[id] = role;
      for (const id of edges) edgeRoles[id] = role;
    }
    const changed = (now, before) => [...now.keys()].filter((id) => now[id] !== before[id]);
    const vertices = changed(vertexRoles, this.vertexRoles);
    const edges = changed(edgeRoles, this.edgeRoles);
    Object.assign(this, { picture, vertexRoles, edgeRoles });
    this.shapes.show(picture.shapes ?? [], this.theme.roles);
    const { body } = this.network;
    const revealed = [];
    for (const look of vertices.map((id) => this.#vertexLook(id))) {
      const node = body.nodes[look.id];
      if (look.hidden !== node.options.hidden) revealed.push(look);
      else if (look.shape !== node.options.shape) node.setOptions({ shape: look.shape });
      const { size, borderWidth, borderWidthSelected, color } = look;
      Object.assign(node.options, { size, borderWidth, borderWidthSelected, color });
      node.baseSize = size;
      node.needsRefresh();
    }
    if (revealed.length) this.nodes.update(revealed);
    for (const id of edges) {
      const { options } = body.edges[id];
      const { width, dashes, color, arrow } = this.#edgeLook(id);
      Object.assign(options, { width, dashes, color, arrows: { ...NO_ARROWS, to: arrow } });
      body.edges[id].baseWidth = width;
    }
    this.network.body.emitter.emit("_requestRedraw");
  }

  /** @param {number} factor */
  zoom(factor) {
    this.network.moveTo({ scale: this.network.getScale() * factor });
  }

  fit() {
    const [x, y] = this.scene.size.map((side, axis) => (side * this.stretch[axis]) / 2);
    this.network.moveTo({ position: { x, y }, scale: this.fitScale });
  }

  destroy() {
    this.observer.disconnect();
    this.network?.destroy();
    this.network = null;
  }

  /** @param {Vertex} vertex */
  isHidden(vertex) {
    return vertex.added && this.vertexRoles[vertex.id] === "plain";
  }

  /** What a step points at stays visible however small the other vertices are. @param {number} id */
  radiusOf(id) {
    const { size, shape, crossed } = this.theme.roles[this.vertexRoles[id]];
    const least = this.scene.vertices[id].added ? 12 : shape !== "dot" || crossed ? 4.5 : 0;
    const own = Math.max(this.layout.radius * this.scene.vertices[id].size, Math.min(this.layout.radius, 4));
    return Math.max(own, least) * size;
  }

  /** @param {Point} point on the canvas */
  onScreen(point) {
    return this.network.canvasToDOM(point);
  }

  /** @param {number} id @param {number} t from 0 to 1 @returns {Point} */
  pointOnEdge(id, t) {
    // vis's own getPoint stops short at the arrow, which would put the middle off centre.
    const { from, to, edgeType } = this.network.body.edges[id];
    const via = this.layout.bends[id] ? edgeType.getViaNode() : { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 };
    return quadratic(from, via, to)(t);
  }

  /** @param {number} id */
  slots(id) {
    const { nodes } = this.network.body;
    if (!this.slotCache.has(id)) {
      this.slotCache.set(id, slotsAvoiding(nodes[id], this.neighbours[id].map((other) => nodes[other])));
    }
    return this.slotCache.get(id);
  }

  /** @param {number} id */
  #placed(id) {
    const [x, y] = this.layout.positions[id];
    return { id, x: x * this.stretch[0], y: y * this.stretch[1] };
  }

  /** @param {Point} point on the canvas @returns {number[]} in the layout's box */
  #inLayout({ x, y }) {
    return [x / this.stretch[0], y / this.stretch[1]];
  }

  /** Lines thin out with the vertices, or a large graph would be all ink. */
  get #thinning() {
    return Math.min(1, 0.4 + this.layout.radius / 20);
  }

  /** @param {number} id */
  #vertexLook(id) {
    const role = this.vertexRoles[id];
    const { shape, stroke, fill } = this.theme.roles[role];
    const borderWidth = (role === "plain" || role === "faded" ? 1.3 : 2.2) * this.#thinning;
    return {
      id,
      shape,
      borderWidth,
      borderWidthSelected: borderWidth,
      size: this.radiusOf(id),
      color: { border: stroke, background: fill, highlight: { border: stroke, background: fill } },
      hidden: this.isHidden(this.scene.vertices[id]),
    };
  }

  /** @param {number} id */
  #edgeLook(id) {
    const { stroke, width, dashes } = this.theme.roles[this.edgeRoles[id]];
    const drawn = width * this.#thinning;
    // vis adds three line widths to an arrow's length; this keeps thick edges' arrows in proportion.
    const scaleFactor = Math.max(0.05, (11 * this.#thinning ** 2 - 1.9 * drawn) / 15);
    return {
      width: drawn,
      color: { color: stroke, highlight: stroke, inherit: false, opacity: 1 },
      dashes: dashes.length > 0 && dashes.map((dash) => dash * this.#thinning),
      arrow: { enabled: this.scene.directed, scaleFactor, type: "arrow" },
    };
  }

  /** Fill the canvas: scale as a whole, and stretch the roomier direction a little. */
  #resize() {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (!width || !height || (width === this.width && height === this.height)) return;
    const scales = [width / this.scene.size[0], height / this.scene.size[1]];
    Object.assign(this, { width, height, fitScale: Math.max(Math.min(...scales), 0.72 * Math.max(...scales)) });
    this.fitScale = Math.min(this.fitScale, 1.15 * Math.min(...scales));
    this.stretch = scales.map((scale) => Math.min(scale / this.fitScale, 1.7));
    this.textSize = parseFloat(getComputedStyle(this.canvas).fontSize);
    this.nodes.update(this.scene.vertices.map(({ id }) => this.#placed(id)));
    this.network.setSize(`${width}px`, `${height}px`);
    this.fit();
    this.network.redraw();
  }

  #listen() {
    const { network } = this;
    network.on("beforeDrawing", (ctx) => this.#drawLinks(ctx));
    network.on("afterDrawing", (ctx) => {
      if (!this.width) return;
      this.pixelRatio = ctx.canvas.width / this.width;
      new Overlay(this, ctx).draw();
      const toPixels = ([x, y]) => Object.values(this.onScreen({ x: x * this.stretch[0], y: y * this.stretch[1] }));
      this.shapes.place(toPixels, this.textSize);
    });
    network.on("click", ({ pointer }) => {
      network.unselectAll();
      this.on.click(this.#hit(pointer.DOM));
    });
    network.on("dragEnd", ({ nodes: [id] }) => {
      network.unselectAll();
      if (id === undefined) return;
      this.layout.positions[id] = this.#inLayout(network.getPosition(id));
      this.nodes.update(this.#placed(id));
      this.slotCache.clear();
      this.on.moved(id, this.layout.positions[id]);
    });
    this.canvas.onmousemove = ({ offsetX: x, offsetY: y, buttons }) => buttons || this.on.hover(this.#hit({ x, y }));
    this.canvas.onmouseleave = () => this.on.hover({ at: [0, 0] });
  }

  /** @param {CanvasRenderingContext2D} ctx */
  #drawLinks(ctx) {
    const { nodes } = this.network.body;
    const links = this.picture.links ?? [];
    const isOneWay = (link) => link.arrow;
    const obstacles = this.layout.radius < 7 ? [] : this.scene.vertices.filter((v) => !v.added).map(({ id }) => nodes[id]);
    const room = { obstacles, clearance: 1.9 * this.layout.radius, height: this.scene.size[1] * this.stretch[1] };
    this.curves = links.map((link) => curveOf(link, nodes[link.from], nodes[link.to], isOneWay(link), room));
    for (const curve of this.curves) {
      const gap = isOneWay(curve.link) ? this.radiusOf(curve.link.to) + 5 : null;
      drawCurve(ctx, curve, this.theme.roles[curve.link.role], gap);
    }
  }

  /** @param {Point} pointer @returns {Hit} */
  #hit(pointer) {
    const point = this.network.DOMtoCanvas(pointer);
    const at = this.#inLayout(point);
    const vertex = this.network.getNodeAt(pointer);
    if (vertex !== undefined && !this.scene.vertices[vertex].added) return { vertex, at };
    const link = linkNear(this.curves, point, 9 / this.network.getScale());
    return link ? { link, at } : { edge: this.network.getEdgeAt(pointer), at };
  }

  /** The player fills the window, so a wheel that always zoomed would trap the page's scrolling. */
  #leaveWheelToPageUntilClicked() {
    let engaged = false;
    this.canvas.addEventListener("pointerdown", () => (engaged = true), true);
    this.canvas.addEventListener("mouseleave", () => (engaged = false));
    const filter = (event) => engaged || event.ctrlKey || document.fullscreenElement || event.stopPropagation();
    this.canvas.addEventListener("wheel", filter, true);
  }
}
