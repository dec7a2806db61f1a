/** @import { GraphView } from "./graph-view.js" */

/** The pointer's events that vis does not handle as the player needs. @param {GraphView} view */
export function listen(view) {
  const { canvas } = view;
  let engaged = false;
  /** @param {PointerEvent} event */
  const press = ({ pointerType }) => {
    engaged = true;
    // In a lesson one finger swipes to the next step; two pan and zoom.
    view.allowDragging(pointerType !== "touch" || !view.isStepped);
  };
  // The player fills the window, so a wheel that always zoomed would trap the page's scrolling.
  /** @param {WheelEvent} event */
  const wheel = (event) => engaged || event.ctrlKey || document.fullscreenElement || event.stopPropagation();
  canvas.addEventListener("pointerdown", press, true);
  canvas.addEventListener("wheel", wheel, true);
  canvas.onmousemove = ({ offsetX: x, offsetY: y, buttons }) => buttons || view.on.hover(view.hit({ x, y }, 9));
  canvas.onmouseleave = () => {
    engaged = false;
    view.on.hover({ at: [0, 0] });
  };
}
