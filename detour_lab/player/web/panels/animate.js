import { prefersStillness } from "../common/stillness.js";
import { DURATION } from "../graph/motion.js";

/**
 * Bring a node from how it looked to how it looks now. Nothing waits for this.
 * @param {Element} node @param {Keyframe} from
 */
export function animateFrom(node, from) {
  if (!prefersStillness()) node.animate([{ ...from, offset: 0 }], { duration: DURATION, easing: "ease-out" });
}
