import { button, el } from "../common/dom.js";
import { GraphView } from "../graph/graph-view.js";
import { legendEntries } from "../graph/legend.js";
import { Theme } from "../common/theme.js";

const TOOLS = {
  "Select": "Click a vertex or an edge to change it. Drag a vertex to move it.",
  "Add vertex": "Click an empty spot.",
  "Add edge": "Click the vertex it starts from, then the one it goes to.",
};

/** The drawing canvas. Python owns the graph; this only shows it and sends edits. */
export class Editor {
  /** @param {ShadowRoot} parent @param {(edit: object) => void} send */
  constructor(parent, send) {
    this.send = send;
    this.tool = "Select";
    /** @type {{vertex?: string, edge?: string[]}} by name, as numbers change with every edit */
    this.selected = {};
    this.view = new GraphView({
      click: (hit) => this.#click(hit),
      hover: ({ vertex, edge }) => (this.view.canvas.style.cursor = (vertex ?? edge) === undefined ? "" : "pointer"),
      moved: (id, at) => send({ do: "move", vertex: this.#name(id), at }),
    });
    this.tools = Object.keys(TOOLS).map((tool) => button(tool, () => this.#use(tool)));
    this.undo = button("Undo", () => send({ do: "undo" }), { title: "Ctrl+Z" });
    this.redo = button("Redo", () => send({ do: "redo" }), { title: "Ctrl+Shift+Z" });
    const onchange = () => this.#click({ vertex: this.finder.value === "" ? undefined : Number(this.finder.value) });
    this.finder = el("select.finder", { "aria-label": "Choose a vertex", onchange });
    this.inspector = el("div.inspector");
    this.remark = el("div.caption", { role: "status" });
    this.legend = el("div.legend");
    this.root = el(
      "div.player.editor",
      { tabindex: 0, "data-testid": "editor", onkeydown: (event) => this.#key(event) },
      el("div.toolbar", {}, ...this.tools, this.finder, el("div.switches", {}, this.undo, this.redo)),
      this.inspector,
      el("div.picture", {}, this.remark, this.view.canvas, el("div.foot", {}, this.legend, this.view.tools)),
    );
    this.root.editor = this;
    parent.append(this.root);
  }

  /** @param {{scene: Scene, path: Mark, canUndo: boolean, canRedo: boolean, remark: string}} data */
  load({ scene, path, canUndo, canRedo, remark }) {
    const { network } = this.view;
    const kept = new Set(this.scene?.vertices.map(({ name }) => name));
    const sameGraph = network && scene.vertices.filter(({ name }) => kept.has(name)).length >= Math.max(kept.size - 1, 1);
    const camera = sameGraph && { position: network.getViewPosition(), scale: network.getScale() };
    Object.assign(this, { scene, path });
    this.view.load(scene, scene.layouts[0], new Theme(this.root, scene.styles));
    if (camera) this.view.network.moveTo(camera);
    const options = scene.vertices.map(({ id, name }) => el("option", { value: id }, name));
    this.finder.replaceChildren(el("option", { value: "" }, "Vertex…"), ...options);
    [this.undo.disabled, this.redo.disabled] = [!canUndo, !canRedo];
    this.remark.textContent = remark || scene.note;
    this.remark.classList.toggle("complaint", Boolean(remark));
    Object.assign(this.root.dataset, { vertices: scene.vertices.length, edges: scene.edges.length });
    this.#show();
  }

  destroy() {
    this.view.destroy();
    this.root.remove();
  }

  /** @param {number} id */
  #name(id) {
    return this.scene.vertices[id].name;
  }

  /** @param {string} tool */
  #use(tool) {
    Object.assign(this, { tool, selected: {} });
    this.#show();
  }

  /** @param {Hit} hit */
  #click({ vertex, edge, at }) {
    const name = this.scene.vertices[vertex]?.name;
    const from = this.selected.vertex;
    if (at) this.root.focus({ preventScroll: true });
    this.selected = name === undefined ? {} : { vertex: name };
    if (this.tool === "Add vertex" && name === undefined && at) {
      this.send({ do: "add", at });
    } else if (this.tool === "Add edge" && name !== undefined && from !== undefined) {
      if (from !== name) this.send({ do: "connect", edge: [from, name] });
      this.selected = {};
    } else if (this.tool === "Select" && edge !== undefined) {
      this.selected = { edge: [this.#name(this.scene.edges[edge].from), this.#name(this.scene.edges[edge].to)] };
    }
    this.#show();
  }

  #show() {
    const { scene, selected } = this;
    const vertex = scene.vertices.find(({ name }) => name === selected.vertex);
    const edge = scene.edges.find(
      ({ from, to }) => this.#name(from) === selected.edge?.[0] && this.#name(to) === selected.edge[1],
    );
    const chosen = { role: "focus", vertices: vertex ? [vertex.id] : [], edges: [] };
    this.view.show({ marks: [this.path, chosen, { role: "detour", vertices: [], edges: edge ? [edge.id] : [] }] });
    const meanings = { path: "P, the path with fewest edges", focus: "selected", detour: "selected" };
    this.legend.replaceChildren(...legendEntries(this.view, meanings));
    for (const tool of this.tools) tool.setAttribute("aria-pressed", tool.textContent === this.tool);
    this.finder.value = vertex?.id ?? "";

    const hadFocus = this.inspector.contains(this.root.getRootNode().activeElement);
    const act = (label, what) => button(label, () => this.send({ do: what, ...selected }));
    let parts = [TOOLS[this.tool]];
    if (vertex && this.tool !== "Add edge") {
      const rename = (name) => this.send({ do: "rename", ...selected, name });
      parts = [this.#field("Name", vertex.name, "Rename", rename), act("Make it s", "s"), act("Make it t", "t")];
      parts.push(act("Delete", "delete"));
    } else if (edge) {
      const weigh = (weight) => this.send({ do: "weigh", ...selected, weight });
      const weight = (edge.weight || "1").replace("−", "-");
      const title = el("b", {}, selected.edge.join(scene.directed ? " → " : " – "));
      parts = [title, this.#field("Weight", weight, "Set", weigh), act("Delete", "delete")];
    }
    this.inspector.replaceChildren(...parts);
    if (hadFocus) this.root.focus({ preventScroll: true });
  }

  /** @param {string} label @param {string} value @param {string} verb @param {(text: string) => void} submit */
  #field(label, value, verb, submit) {
    const input = el("input", { type: "text", value });
    const onsubmit = (event) => {
      event.preventDefault();
      submit(input.value);
    };
    return el("form", { onsubmit }, el("label", {}, `${label} `, input), el("button", { type: "submit" }, verb));
  }

  /** @param {KeyboardEvent} event */
  #key(event) {
    event.stopPropagation(); // Streamlit has shortcuts of its own on R and C
    if (event.target.matches("input")) return;
    if ((event.ctrlKey || event.metaKey) && event.key.toLowerCase() === "z") {
      this.send({ do: event.shiftKey ? "redo" : "undo" });
    } else if (["Delete", "Backspace"].includes(event.key) && Object.keys(this.selected).length) {
      this.send({ do: "delete", ...this.selected });
    } else if (event.key === "Escape") {
      this.#use("Select");
    }
  }
}
