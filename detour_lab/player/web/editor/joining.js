/** @import { GraphView } from "../graph/graph-view.js" */
import { el } from "../common/dom.js";

const REACH = 12; // pixels

/**
 * Dragging from one vertex to another, with a line that follows the pointer.
 * While it is active vis never sees a press on a vertex, so the vertex stays where it is.
 * @param {GraphView} view
 * @param {{isActive: () => boolean, released: (from: number, to: number|undefined) => void}} on
 */
export function listenForJoins(view, on) {
  const { canvas } = view;
  /** @param {PointerEvent} event @returns {Point} */
  const pointOf = ({ clientX, clientY }) => {
    const box = canvas.getBoundingClientRect();
    return { x: clientX - box.x, y: clientY - box.y };
  };

  /** @param {PointerEvent} press */
  const start = (press) => {
    const from = on.isActive() && press.button === 0 ? view.hit(pointOf(press), REACH).vertex : undefined;
    if (from === undefined) return;
    press.stopPropagation();
    const { x: x1, y: y1 } = view.onScreen(view.network.getPosition(from));
    const band = el("svg.rubber-band", { "aria-hidden": "true" });
    const ended = new AbortController();
    /** @param {PointerEvent} event */
    const follow = (event) => {
      const { x: x2, y: y2 } = pointOf(event);
      band.replaceChildren(el("line", { x1, y1, x2, y2 }));
    };
    /** @param {PointerEvent} event */
    const end = (event) => {
      ended.abort();
      band.remove();
      if (event.type === "pointerup") on.released(from, view.hit(pointOf(event), REACH).vertex);
    };
    canvas.append(band);
    // On the window, because an edit that arrives meanwhile replaces what is inside the canvas.
    addEventListener("pointermove", follow, { signal: ended.signal });
    addEventListener("pointerup", end, { signal: ended.signal });
    addEventListener("pointercancel", end, { signal: ended.signal });
  };
  canvas.addEventListener("pointerdown", start, true);
}
