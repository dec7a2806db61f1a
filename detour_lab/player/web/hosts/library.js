/** vis-network arrives in a component of its own, so that it is not sent again with each lesson. */
export function visLoaded() {
  return new Promise((resolve) => {
    if (globalThis.vis) resolve();
    else addEventListener("vis-loaded", resolve, { once: true });
  });
}
