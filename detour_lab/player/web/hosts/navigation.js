/** Moving between the app's pages without loading a new document, which would end full screen. */

/** @typedef {{trail: {route: string, query: string}[], leaving?: () => void}} Journey */
const KEY = Symbol.for("detour-lab-journey");
const shared = /** @type {Record<symbol, Journey|undefined>} */ (/** @type {unknown} */ (globalThis));

shared[KEY] ??= { trail: [] };
export const journey = shared[KEY];

/** @param {string} route */
export function pathOf(route) {
  return new URL(route === "start" ? "./" : route, location.href).pathname;
}

/** @param {string} route */
export function isAt(route) {
  return location.pathname === pathOf(route) || location.pathname.endsWith(`/${route}`);
}

/** Streamlit follows the address whenever the history moves. @param {string} route @param {string} [query] */
export function openRoute(route, query = "") {
  if (isAt(route)) return;
  journey.leaving?.();
  history.pushState({}, "", pathOf(route) + query);
  dispatchEvent(new PopStateEvent("popstate"));
}

/** @param {{sections: Section[], here: string}} data @returns {Course} */
export function courseFor({ sections, here }) {
  const { trail } = journey;
  if (trail.at(-2)?.route === here) trail.pop();
  else if (trail.at(-1)?.route !== here) trail.push({ route: here, query: "" });
  const left = trail.at(-2);
  const previous = left && { route: left.route, open: () => openRoute(left.route, left.query) };
  return { sections, here, previous, href: pathOf, open: openRoute };
}
