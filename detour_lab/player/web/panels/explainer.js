import { el, withLegibleIndices } from "../common/dom.js";

/** @import { Piece } from "./pieces.js" */

/**
 * Respond while a node is pointed at, focused or tapped.
 * @param {HTMLElement} node @param {() => void} enter @param {() => void} leave
 */
function whileAttended(node, enter, leave) {
  // Not pointerenter: a resting pointer would respond to each new step that is drawn under it.
  node.onpointermove = ({ movementX, movementY }) => (movementX || movementY) && enter();
  node.onpointerleave = ({ pointerType }) => pointerType === "mouse" && leave();
  node.onfocus = node.onclick = enter;
  node.onblur = leave;
  return node;
}

/** Makes symbols explain themselves, and names light their vertex. */
export class Explainer {
  tip = el("div.tip", { popover: "manual", role: "tooltip" });
  /** @type {number|undefined} */
  lit;

  /** @param {HTMLElement} root @param {(vertex: number|undefined) => void} lightVertex */
  constructor(root, lightVertex) {
    this.root = root;
    this.lightVertex = lightVertex;
    root.addEventListener("keydown", ({ key }) => key === "Escape" && this.dismiss(), true);
  }

  /**
   * @param {Piece[]} pieces @param {Record<string, string>} meanings
   * @param {Set<string>} seen the symbols that have had their first use; this adds to it
   */
  nodes(pieces, meanings, seen) {
    const nodes = pieces.map(({ text, symbol, vertex }) => {
      if (!symbol && vertex === undefined) return withLegibleIndices(text);
      const node = el(symbol ? "abbr.symbol" : "span.vertex-name", { tabindex: -1 }, text);
      if (symbol) {
        node.setAttribute("aria-description", meanings[text]);
        node.dataset.symbol = text;
      }
      const enter = () => {
        if (symbol) this.#explain(node, text, meanings[text]);
        this.#light(vertex);
      };
      return whileAttended(node, enter, () => this.dismiss());
    });
    this.stopAtFirstUses(
      nodes.filter((node) => node instanceof Element),
      seen,
    );
    return nodes;
  }

  /** Only a symbol's first use is a tab stop, and underlined. @param {Iterable<Element>} nodes @param {Set<string>} seen */
  stopAtFirstUses(nodes, seen) {
    for (const node of nodes) {
      const symbol = node.getAttribute("data-symbol");
      if (symbol === null) continue;
      const index = seen.has(symbol) ? "-1" : "0";
      if (node.getAttribute("tabindex") !== index) node.setAttribute("tabindex", index);
      seen.add(symbol);
    }
  }

  dismiss() {
    this.tip.remove();
    this.#light(undefined);
  }

  /** @param {number|undefined} vertex */
  #light(vertex) {
    if (vertex === this.lit) return;
    this.lit = vertex;
    this.lightVertex(vertex);
  }

  /** @param {HTMLElement} node @param {string} symbol @param {string} meaning */
  #explain(node, symbol, meaning) {
    const { tip } = this;
    tip.replaceChildren(el("b", {}, symbol), el("span", {}, meaning));
    this.root.append(tip);
    tip.showPopover();
    const { left, width, top, bottom } = node.getBoundingClientRect();
    const margin = 6;
    const centred = left + (width - tip.offsetWidth) / 2;
    const above = top - tip.offsetHeight - margin;
    tip.style.left = `${Math.max(margin, Math.min(centred, innerWidth - tip.offsetWidth - margin))}px`;
    tip.style.top = `${above < 0 ? bottom + margin : above}px`;
  }
}
