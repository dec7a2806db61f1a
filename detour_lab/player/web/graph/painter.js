/** @import { Labels } from "./labels.js" */
/** @import { Sight } from "./sight.js" */
import { Ink } from "./ink.js";
import { writeInsideVertices, writeLabels } from "./writing.js";

/** @param {HTMLCanvasElement} canvas */
const contextOf = (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/** Puts marks and text over the plain graph. While only they move, a copy of that spares vis the redraws. */
export class Painter {
  #copy = document.createElement("canvas");
  hasCopy = false;

  /** @param {HTMLCanvasElement} canvas with only the plain graph on it */
  keep(canvas) {
    [this.#copy.width, this.#copy.height, this.hasCopy] = [canvas.width, canvas.height, true];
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
    if (fromCopy) {
      ctx.clearRect(0, 0, width, height);
      ctx.drawImage(this.#copy, 0, 0, width, height);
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
