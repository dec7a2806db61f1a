/** The chosen layout and dragged positions. They outlive a page, so nothing jumps between lessons. */
export class Arrangement {
  /** @param {Scene} scene */
  constructor(scene) {
    this.scene = scene;
    window.detourLabArrangements ??= { preferred: null, dragged: new Map() };
    this.memory = window.detourLabArrangements;
  }

  /** @returns {Layout} a copy, with the drags applied */
  get layout() {
    const layout = this.#chosen;
    const positions = layout.positions.map((point, id) => this.#drags.get(this.scene.vertices[id].name) ?? point);
    return { ...layout, positions };
  }

  /** The other layout, if there is one. @returns {string|undefined} */
  get alternative() {
    return this.scene.layouts.find((layout) => layout !== this.#chosen)?.name;
  }

  /** What an export needs to draw the same picture. */
  get forExport() {
    return { layout: this.#chosen.name, positions: [...this.#drags] };
  }

  switch() {
    this.memory.preferred = this.alternative ?? this.memory.preferred;
  }

  /** @param {number} id @param {number[]} point */
  drag(id, point) {
    this.#drags.set(this.scene.vertices[id].name, point);
  }

  get #chosen() {
    return this.scene.layouts.find(({ name }) => name === this.memory.preferred) ?? this.scene.layouts[0];
  }

  /** @returns {Map<string, number[]>} */
  get #drags() {
    if (this.keyed !== this.#chosen) [this.keyed, this.key] = [this.#chosen, this.#chosen.positions.join()];
    if (!this.memory.dragged.has(this.key)) this.memory.dragged.set(this.key, new Map());
    return this.memory.dragged.get(this.key);
  }
}
