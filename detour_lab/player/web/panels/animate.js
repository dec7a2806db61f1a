const DURATION = 280; // milliseconds

/**
 * Bring a node from how it looked to how it looks now. Nothing waits for this.
 * @param {Element} node @param {Keyframe} from @param {number} [duration]
 */
export function animateFrom(node, from, duration = DURATION) {
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  node.animate([{ ...from, offset: 0 }], { duration, easing: "ease-out" });
}

/** Draw the eye to a value that has changed. @param {Element} node */
export function flash(node) {
  const backgroundColor = "color-mix(in srgb, var(--role, var(--accent)) 60%, var(--paper))";
  animateFrom(node, { backgroundColor }, 2 * DURATION);
}
