import { Arrangement } from "../graph/arrangement.js";
import { button, el } from "../common/dom.js";
import { GraphView } from "../graph/graph-view.js";
import { legendEntries } from "../graph/legend.js";
import { showPanels } from "../panels/panels.js";
import { Theme } from "../common/theme.js";

/** Draws one frame: the graph with its legend, the pseudocode, and panels that light the graph. */
export class Stage {
  /**
   * @param {HTMLElement} root
   * @param {{click: (hit: Hit) => void, clickable: (hit: Hit) => boolean,
   *   walk: ?(pair: string[]) => void}} on
   */
  constructor(root, on) {
    this.root = root;
    this.on = on;
    this.view = new GraphView({
      click: on.click,
      hover: (hit) => this.#hover(hit),
      moved: (id, point) => this.arrangement.drag(id, point),
    });
    this.layoutButton = button("", () => this.switchLayout(), { title: "Switch the layout (M)" });
    this.view.tools.prepend(this.layoutButton);
    this.caption = el("div.caption", { "data-testid": "caption" });
    this.legend = el("div.legend");
    this.code = el("ol.code", { "aria-label": "Pseudocode" });
    this.panels = el("div.panels");
    this.figure = el("div.panels.figure", { "data-testid": "figure" });
    const foot = el("div.foot", {}, this.legend, this.view.tools);
    const picture = el("div.picture", {}, this.caption, this.view.canvas, this.figure, foot);
    this.element = el("div.stage", {}, picture, el("div.side", {}, this.code, this.panels));
  }

  /** @param {Lesson} lesson */
  load(lesson) {
    this.lesson = lesson;
    this.element.classList.toggle("wide", lesson.widePanel);
    this.#useScene(lesson.scenes[0]);
  }

  /** @param {Scene} scene */
  #useScene(scene) {
    if (this.scene?.id === scene.id) return;
    this.scene = scene;
    this.arrangement = new Arrangement(scene);
    this.#loadLayout();
  }

  retheme() {
    const theme = new Theme(this.root, this.scene.styles);
    if (theme.background === this.view.theme.background) return;
    this.view.retheme(theme);
    this.paint();
  }

  switchLayout() {
    if (!this.arrangement.alternative) return;
    this.arrangement.switch();
    this.#loadLayout();
    this.paint();
  }

  /** @param {Frame} frame */
  show(frame) {
    this.#useScene(this.lesson.scenes[frame.scene]);
    Object.assign(this, { frame, selected: undefined, pointedAt: undefined, guesses: [] });
    const { code } = this.lesson.parts[frame.part];
    const figures = frame.figure === null ? [] : [this.lesson.panels[frame.figure]];
    // Pseudocode with no line to point at is not worth a third of the picture.
    this.element.classList.toggle("no-code", !code.length || (frame.line === null && !frame.panels.length));
    this.element.classList.toggle("no-panels", !frame.panels.length);
    this.element.classList.toggle("has-figure", figures.length > 0);
    showPanels(this.figure, figures, (node, item) => this.#wire(node, item));
    const line = (text, i) => el(i === frame.line ? "li.current" : "li", {}, text);
    this.code.replaceChildren(...code.map(line));
    const panels = frame.panels.map((id) => this.lesson.panels[id]);
    showPanels(this.panels, panels, (node, item) => this.#wire(node, item));
    const current = this.code.querySelector(".current");
    if (current) this.code.scrollTop = current.offsetTop - this.code.clientHeight / 2;
    this.paint();
  }

  /** Draw the frame's picture, or in its place the one for the panel item that is pointed at. */
  paint() {
    const { frame, lesson } = this;
    const light = lesson.lights[this.pointedAt ?? this.selected];
    const marks = (light ?? frame).marks.map((id) => lesson.marks[id]);
    marks.push({ role: "focus", vertices: this.guesses, edges: [] });
    this.view.show(light ? { marks, edgeLabels: frame.edgeLabels, narration: light.caption } : { ...frame, marks });
    const meanings = { ...lesson.parts[frame.part].legend, ...frame.legend, ...(this.guesses.length && { focus: "your answer" }) };
    this.legend.replaceChildren(...legendEntries(this.view, meanings));
    this.standingCaption = light?.caption ?? this.scene.note;
    this.say(this.standingCaption);
  }

  /** @param {string} text shown above the graph */
  say(text) {
    this.caption.textContent = this.caption.title = text;
  }

  #loadLayout() {
    const { scene } = this;
    this.view.load(scene, this.arrangement.layout, new Theme(this.root, scene.styles));
    this.layoutButton.textContent = this.arrangement.alternative ?? "";
    this.layoutButton.hidden = !this.arrangement.alternative;
  }

  /** @param {Hit} hit */
  #hover(hit) {
    const vertex = this.scene.vertices[hit.vertex];
    this.view.canvas.style.cursor = this.on.clickable(hit) ? "pointer" : "";
    const needsName = vertex && (vertex.beside || this.view.layout.radius < 10);
    this.say(needsName ? vertex.name : this.standingCaption);
  }

  /** @type {Wire} */
  #wire(node, { light, action, role }) {
    if (role) {
      node.dataset.role = role;
      node.style.setProperty("--role", `var(--${role})`);
    }
    if (light === undefined) return node;
    const point = (at) => {
      this.pointedAt = at;
      this.paint();
    };
    const select = () => {
      if (action && this.on.act) return this.on.act(action);
      this.element.querySelector(".selected")?.classList.remove("selected");
      this.selected = this.selected === light ? undefined : light;
      node.classList.toggle("selected", this.selected !== undefined);
      return point(undefined);
    };
    node.tabIndex = 0;
    node.classList.add("lights");
    // Not mouseenter: a resting pointer would hide each new step as the panel is redrawn under it.
    node.onmousemove = ({ movementX, movementY }) => (movementX || movementY) && this.pointedAt !== light && point(light);
    node.onmouseleave = () => this.pointedAt === light && point(undefined);
    node.onclick = select;
    node.onkeydown = ({ key }) => void (key === "Enter" && select());
    return node;
  }
}
