/** @import { Labels } from "./labels.js" */
/** @import { Sight } from "./sight.js" */
import { Ink } from "./ink.js";
import { writeInsideVertices, writeLabels } from "./writing.js";

/** @param {HTMLCanvasElement} canvas */
const contextOf = (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/** Puts marks and text over the plain graph. During motion, a copy of that spares vis the redraws. */
export class Painter {
  #copy = document.createElement("canvas");
  /** The camera through which the copy was drawn, while it is good. @type {Camera|undefined} */
  copied;

  /** @param {HTMLCanvasElement} canvas with only the plain graph on it @param {Camera} camera */
  keep(canvas, camera) {
    [this.#copy.width, this.#copy.height, this.copied] = [canvas.width, canvas.height, camera];
    contextOf(this.#copy).drawImage(canvas, 0, 0);
  }

  /**
   * @param {HTMLCanvasElement} canvas @param {boolean} fromCopy whether to put the plain graph back first
   * @param {{sight: Sight, labels: Labels, progress: number, spotlit?: number}} moment
   */
  paint(canvas, fromCopy, { sight, labels, progress, spotlit }) {
    const ctx = contextOf(canvas);
    const { width, height } = sight.port;
    ctx.save();
    ctx.setTransform(canvas.width / width, 0, 0, canvas.height / height, 0, 0);
    if (fromCopy && this.copied) {
      const { x, y } = sight.onScreen(this.copied);
      const [w, h] = [width, height].map((side) => (side * sight.camera.scale) / (this.copied?.scale ?? 1));
      ctx.clearRect(0, 0, width, height);
      ctx.drawImage(this.#copy, x - w / 2, y - h / 2, w, h);
    }
    const ink = new Ink(ctx, sight, labels.lettering.theme, progress);
    ink.draw();
    if (spotlit !== undefined) ink.ring(spotlit);
    labels.lettering.font = "";
    writeInsideVertices(ctx, sight, labels.lettering);
    writeLabels(ctx, sight, labels.lettering, labels.all);
    ctx.restore();
  }
}
