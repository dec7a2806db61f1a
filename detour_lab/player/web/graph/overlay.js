import { Occupancy, boxesAround } from "./labels.js";

const ROOMY_RADIUS = 9; // with smaller vertices, only those that matter to the step are named
const MOST_WEIGHTS = 50; // with more edges in view, only marked ones show theirs

/** Everything written on the picture. It is drawn in screen pixels, so zooming makes room for more. */
export class Overlay {
  /** @param {GraphView} view @param {CanvasRenderingContext2D} ctx */
  constructor(view, ctx) {
    this.view = view;
    this.ctx = ctx;
    this.theme = view.theme;
    this.size = view.textSize;
    this.taken = new Occupancy(view.width, view.height);
    this.radius = view.layout.radius * view.network.getScale();
    this.radii = view.scene.vertices.map(({ id }) => view.radiusOf(id) * view.network.getScale());
    this.centres = view.scene.vertices.map(({ id }) => view.onScreen(view.network.body.nodes[id]));
  }

  draw() {
    const { view, ctx } = this;
    const inView = ({ x, y }) => x > 0 && y > 0 && x < view.width && y < view.height;
    const vertices = view.scene.vertices.filter((v) => !view.isHidden(v) && inView(this.centres[v.id]));
    this.visible = vertices;
    ctx.save();
    ctx.setTransform(view.pixelRatio, 0, 0, view.pixelRatio, 0, 0);
    ctx.textAlign = "center";
    ctx.textBaseline = "middle";
    ctx.lineJoin = ctx.lineCap = "round";
    ctx.setLineDash([]);

    const roomy = this.radius >= ROOMY_RADIUS;
    for (const { id } of vertices) {
      // In a crowd, text may cover unmarked vertices; otherwise nothing would be labelled.
      const side = 1.7 * this.radii[id];
      if (roomy || this.#style(id).urgent) this.taken.take({ ...this.centres[id], w: side, h: side });
    }
    this.#crosses(vertices);
    const unlabelled = new Set(vertices.filter((vertex) => !this.#inside(vertex)));
    const narration = view.picture.narration ?? "";
    const words = new Set(narration.match(/[\p{L}\p{N}]+/gu));
    // A bare number in the narration is more often a length than a name.
    const spoken = (text) => /\D/.test(text) && (words.has(text) || (text.length > 3 && narration.includes(text)));
    const mentioned = (v) => spoken(v.inside) || spoken(v.beside);
    const name = (vertex) => {
      const text = [unlabelled.has(vertex) && vertex.inside, vertex.beside].filter(Boolean).join(" ");
      if (text) this.#beside(vertex.id, text, rank(vertex) < 2 ? "strong" : "name");
    };
    const rank = (v) => {
      if (v.flag || mentioned(v)) return 0;
      return this.#style(v.id).urgent ? 1 : view.vertexRoles[v.id] === "path" ? 2 : 3;
    };
    const ranked = (wanted) => vertices.filter((v) => rank(v) === wanted);

    for (const { id, flag } of vertices) if (flag) this.#beside(id, flag, "flag");
    this.#linkLabels();
    ranked(0).forEach(name);
    if (roomy || ranked(1).length <= 30) ranked(1).forEach(name);
    const shown = new Set(vertices.map(({ id }) => id));
    const badges = (view.picture.badges ?? []).filter(([id]) => shown.has(id));
    for (const [id, text] of badges.slice(0, roomy ? Infinity : 24)) this.#beside(id, text, "badge");
    this.#edgeLabels((role) => (roomy ? role !== "plain" && role !== "faded" : this.theme.roles[role].urgent));
    if (roomy || ranked(2).length <= 30) ranked(2).forEach(name);
    if (roomy) {
      ranked(3).forEach(name);
      const zoom = view.network.getScale() / view.fitScale;
      if (view.scene.edges.length <= MOST_WEIGHTS * zoom ** 2) this.#edgeLabels((role) => role === "plain");
    }
    ctx.restore();
  }

  /** @param {number} id */
  #style(id) {
    return this.theme.roles[this.view.vertexRoles[id]];
  }

  /** @param {number} size @param {number|string} weight */
  #font(size, weight) {
    this.ctx.font = `${weight} ${size}px ${this.theme.font}`;
  }

  /** @param {Vertex} vertex @returns {boolean} whether the text fitted */
  #inside({ id, inside }) {
    const size = Math.min(this.radius * (inside.length > 2 ? 0.98 : 1.08), this.size * 1.5);
    if (!inside || size < 9.5 || this.#style(id).crossed) return false;
    this.#font(size, 600);
    this.ctx.globalAlpha = this.view.vertexRoles[id] === "faded" ? 0.5 : 1;
    this.ctx.fillStyle = this.theme.text;
    this.ctx.fillText(inside, this.centres[id].x, this.centres[id].y, this.radius * 1.8);
    this.ctx.globalAlpha = 1;
    return true;
  }

  /** @param {number} id @param {string} text @param {"name"|"strong"|"flag"|"badge"} kind */
  #beside(id, text, kind) {
    const size = this.size * { name: 0.92, strong: 0.96, flag: 1.4, badge: 0.95 }[kind];
    this.#font(size, { name: 400, strong: 600, flag: "italic 700", badge: 600 }[kind]);
    const w = this.ctx.measureText(text).width + (kind === "badge" ? 9 : 3);
    const boxes = boxesAround(this.centres[id], this.radii[id], w, size + 3, this.view.slots(id));
    // A name must be nearer to its own vertex than to any other, or be joined to it by a line.
    const clear = (box) => this.taken.isFree(box) && !this.#nearerToAnother(box, id);
    const close = boxes.slice(0, 8).find(clear);
    const box = this.taken.claim(close ? [close] : kind === "name" ? [] : boxes);
    if (!box) return;
    if (!close) this.#leader(id, box);
    this.#write(text, box, kind === "badge" ? this.#style(id).stroke : null);
  }

  /** @param {Box} box @param {number} id */
  #nearerToAnother(box, id) {
    if (this.radius < ROOMY_RADIUS) return false; // in a crowd, something is always near
    const gap = (other) => {
      const { x, y } = this.centres[other];
      const [dx, dy] = [Math.abs(x - box.x) - box.w / 2, Math.abs(y - box.y) - box.h / 2];
      return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) - this.radii[other];
    };
    const own = gap(id);
    return this.visible.some((other) => other.id !== id && gap(other.id) < own + 2);
  }

  /** @param {number} id @param {Box} box */
  #leader(id, box) {
    const { x, y } = this.centres[id];
    const clamp = (value, centre, side) => Math.max(centre - side / 2, Math.min(value, centre + side / 2));
    const [dx, dy] = [clamp(x, box.x, box.w - 6) - x, clamp(y, box.y, box.h - 4) - y];
    const rim = this.radii[id] / Math.hypot(dx, dy);
    [this.ctx.strokeStyle, this.ctx.lineWidth] = [this.theme.text, 1];
    this.ctx.stroke(new Path2D(`M${x + dx * rim} ${y + dy * rim}L${x + dx} ${y + dy}`));
  }

  /** @param {string} text @param {Box} box @param {?string} frame a colour makes it a pill */
  #write(text, { x, y, w, h }, frame) {
    const { ctx, theme } = this;
    if (frame) {
      ctx.beginPath();
      ctx.roundRect(x - w / 2, y - h / 2, w, h, 4);
      [ctx.fillStyle, ctx.strokeStyle, ctx.lineWidth] = [theme.background, frame, 1];
      ctx.fill();
      ctx.stroke();
    } else {
      [ctx.strokeStyle, ctx.lineWidth] = [theme.background, 4.5];
      ctx.strokeText(text, x, y + 0.5);
    }
    ctx.fillStyle = theme.text;
    ctx.fillText(text, x, y + 0.5);
  }

  /** @param {string} text @param {(t: number) => Point} at @param {?string} frame */
  #along(text, at, frame) {
    const [w, h] = [this.ctx.measureText(text).width + 7, this.size + 2];
    const spots = [0.5, 0.38, 0.62, 0.28, 0.72].map((t) => ({ ...this.view.onScreen(at(t)), w, h }));
    const aside = [-h, h].map((dy) => ({ ...spots[0], y: spots[0].y + dy * 0.8 }));
    // On a short edge the label would hide the edge itself.
    const [a, b] = [this.view.onScreen(at(0)), this.view.onScreen(at(1))];
    const short = Math.hypot(a.x - b.x, a.y - b.y) < 2 * this.radius + w + 26;
    const box = this.taken.claim(short ? aside : [...spots, ...aside]);
    if (box) this.#write(text, box, frame);
  }

  #linkLabels() {
    this.#font(this.size, 700);
    for (const { link, at } of this.view.curves) {
      if (link.label) this.#along(link.label, at, this.theme.roles[link.role].stroke);
    }
  }

  /** @param {(role: string) => boolean} wanted */
  #edgeLabels(wanted) {
    const { view } = this;
    const replaced = new Map(view.picture.edgeLabels);
    for (const { id, weight } of view.scene.edges) {
      const text = replaced.get(id) ?? weight;
      if (!text || !wanted(view.edgeRoles[id])) continue;
      this.#font(this.size, view.edgeRoles[id] === "plain" ? 400 : 700);
      this.#along(text, (t) => view.pointOnEdge(id, t), this.theme.background);
    }
  }

  /** @param {Vertex[]} vertices */
  #crosses(vertices) {
    const { view, ctx, theme } = this;
    const edges = view.scene.edges.filter(({ id }) => theme.roles[view.edgeRoles[id]].crossed);
    const spots = [
      ...vertices.filter(({ id }) => this.#style(id).crossed).map(({ id }) => this.centres[id]),
      ...edges.map(({ id }) => view.onScreen(view.pointOnEdge(id, 0.5))),
    ];
    const arm = this.size * 0.52;
    for (const { x, y } of spots) {
      this.taken.take({ x, y, w: 2.4 * arm, h: 2.4 * arm });
      const cross = new Path2D(`M${x - arm} ${y - arm}l${2 * arm} ${2 * arm}m0 ${-2 * arm}l${-2 * arm} ${2 * arm}`);
      for (const [colour, width] of [[theme.background, 7], [theme.roles.failed.stroke, 3.5]]) {
        [ctx.strokeStyle, ctx.lineWidth] = [colour, width];
        ctx.stroke(cross);
      }
    }
  }
}
