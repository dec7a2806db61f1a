export const DURATION = 280; // milliseconds

/** @param {number} from @param {number} to @param {number} t */
export const mix = (from, to, t) => from + (to - from) * t;

/** @param {number} t from 0 to 1 */
export const eased = (t) => t * t * (3 - 2 * t);

/** One short movement at a time. A new one replaces the last, so nothing ever waits for it. */
export class Motion {
  /** @param {() => void} draw called for each animation frame, with `progress` up to date */
  constructor(draw) {
    this.draw = draw;
    this.progress = 1;
    this.request = 0;
  }

  start() {
    this.finish();
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
    const began = performance.now();
    const tick = () => {
      this.progress = eased(Math.min(1, (performance.now() - began) / DURATION));
      if (this.progress < 1) this.request = requestAnimationFrame(tick);
      this.draw();
    };
    this.progress = 0;
    this.request = requestAnimationFrame(tick);
  }

  finish() {
    cancelAnimationFrame(this.request);
    this.progress = 1;
  }
}
