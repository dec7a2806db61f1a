/**
 * What outlives a player, because a host may replace it from page to page. Each of the app's
 * components is a bundle of its own, so this is kept on the document's global object.
 *
 * @typedef {{textSize: number, hidden: Set<string>, predict: boolean, players: number}} Lasting
 */
const KEY = Symbol.for("detour-lab");
const shared = /** @type {Record<symbol, Lasting|undefined>} */ (/** @type {unknown} */ (globalThis));

shared[KEY] ??= { textSize: 0, hidden: new Set(), predict: false, players: 0 };
export const lasting = shared[KEY];
