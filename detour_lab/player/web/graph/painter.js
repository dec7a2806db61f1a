/** @import { Labels } from "./labels.js" */
/** @import { Sight } from "./sight.js" */
import { Ink } from "./ink.js";
import { writeInsideVertices, writeLabels } from "./writing.js";

/** @param {HTMLCanvasElement} canvas */
const contextOf = (canvas) => /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));

/** Puts marks and text over the plain graph. While only they move, a copy of it spares vis the redraws. */
export class Painter {
  #copy = document.createElement("canvas");
  hasCopy = false;

  /**
   * @param {HTMLCanvasElement} canvas @param {""|"keep"|"restore"} backdrop what to do with the plain graph first
   * @param {{sight: Sight, labels: Labels, progress: number, spotlit?: number}} moment
   */
  paint(canvas, backdrop, { sight, labels, progress, spotlit }) {
    const ctx = contextOf(canvas);
    this.hasCopy = Boolean(backdrop);
    ctx.save();
    ctx.resetTransform();
    if (backdrop === "keep") {
      [this.#copy.width, this.#copy.height] = [canvas.width, canvas.height];
      contextOf(this.#copy).drawImage(canvas, 0, 0);
    } else if (backdrop === "restore") {
      ctx.clearRect(0, 0, canvas.width, canvas.height);
      ctx.drawImage(this.#copy, 0, 0);
    }
    const density = canvas.width / sight.port.width;
    ctx.scale(density, density);
    const ink = new Ink(ctx, sight, labels.lettering.theme, progress);
    ink.draw();
    if (spotlit !== undefined) ink.ring(spotlit);
    writeInsideVertices(ctx, sight, labels.lettering);
    writeLabels(ctx, sight, labels.lettering, labels.all);
    ctx.restore();
  }
}
