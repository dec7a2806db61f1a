/** From what storyboard/camera.py says a step is about, to a camera for this canvas. */
import { mix } from "./motion.js";

const MOST_STRETCH = 2.2;
const ROOMIEST = 1.45; // zoom in until names have this much more room than they need
const WORTH_MOVING = 1.2; // a smaller change of scale is only jitter
const RIM = 40; // the layout's own margin, which on a small canvas is narrower than a vertex
const MARGIN = 2.4; // round a step's window, in lines of text

/** A diagram is stretched a little to fill the canvas; a map never. @param {Layout} layout @param {Viewport} port */
export function stretchOf({ whole: [left, top, right, bottom], toScale }, { width, height }) {
  const scales = [width / (right - left), height / (bottom - top)];
  return scales.map((scale) => (toScale ? 1 : Math.min(scale / Math.min(...scales), MOST_STRETCH)));
}

/** @param {Extent} extent @param {number[][]} points @returns {Extent} */
export function including([left, top, right, bottom, line], points) {
  for (const [x, y] of points) {
    [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x), Math.max(bottom, y)];
  }
  return [left, top, right, bottom, line];
}

/** @param {Extent} extent @param {number[]} stretch @returns {Extent} */
export function stretched([left, top, right, bottom, line], [x, y]) {
  return [left * x, top * y, right * x, bottom * y, line];
}

/** @param {Extent} extent @param {Viewport} port @param {number} margin @returns {Camera} */
function fitted([left, top, right, bottom], { width, height }, margin = 0) {
  const scale = Math.min((width - 2 * margin) / (right - left), (height - 2 * margin) / (bottom - top));
  return { x: (left + right) / 2, y: (top + bottom) / 2, scale };
}

/** @param {Camera} camera @param {Extent} extent @param {Viewport} port */
function shows({ x, y, scale }, [left, top, right, bottom], { width, height, em }) {
  const [across, down] = [width, height].map((side) => (side / 2 - 0.6 * MARGIN * em) / scale);
  return left >= x - across && right <= x + across && top >= y - down && bottom <= y + down;
}

/**
 * The whole scene if it is legible, else the subject. The current camera stays if it is as good.
 * @param {Extent} whole @param {Extent|undefined} subject @param {Viewport} port @param {Camera} [current]
 * @returns {Camera}
 */
export function framing(whole, subject, port, current) {
  const all = fitted(whole, port, Math.max(0, 1.9 * port.em - RIM * fitted(whole, port).scale));
  if (!subject || all.scale * whole[4] >= port.em) return all;
  const close = fitted(subject, port, MARGIN * port.em);
  const scale = Math.min(close.scale, (ROOMIEST * port.em) / subject[4]);
  if (scale < WORTH_MOVING * all.scale) return all;
  const similar = current && Math.max(scale / current.scale, current.scale / scale) < WORTH_MOVING;
  if (similar && shows(current, subject, port)) return current;
  // No empty space on one side while there is more of the scene on the other.
  const [x, y] = [close.x, close.y].map((centre, axis) => {
    const half = ([port.width, port.height][axis] / 2 - port.em) / scale;
    const [least, most] = [whole[axis] + half, whole[axis + 2] - half];
    const inside = least > most ? (least + most) / 2 : Math.max(least, Math.min(centre, most));
    const slack = Math.max(0, half - ((MARGIN - 1) * port.em) / scale - (subject[axis + 2] - subject[axis]) / 2);
    return Math.max(centre - slack, Math.min(inside, centre + slack));
  });
  return { x, y, scale };
}

/** The view's sides move evenly, so whatever both cameras show stays in view. @param {Camera} a @param {Camera} b @param {number} t */
export function between(a, b, t) {
  return { x: mix(a.x, b.x, t), y: mix(a.y, b.y, t), scale: 1 / mix(1 / a.scale, 1 / b.scale, t) };
}

/** @param {Camera} a @param {Camera} b */
export function isSame(a, b) {
  return Math.hypot(a.x - b.x, a.y - b.y) * a.scale < 0.5 && Math.abs(a.scale / b.scale - 1) < 0.001;
}
