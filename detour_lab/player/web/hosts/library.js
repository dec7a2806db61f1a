/**
 * vis-network arrives in a component of its own, so that it is not sent again with each lesson.
 * @returns {Promise<unknown>}
 */
export function visLoaded() {
  return "vis" in globalThis
    ? Promise.resolve()
    : new Promise((done) => addEventListener("vis-loaded", done, { once: true }));
}
