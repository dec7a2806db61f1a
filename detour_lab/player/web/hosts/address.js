/**
 * The address bar is the share link. Python owns its settings, and the player its place.
 * Both replace the history entry, so Back leaves the page instead of undoing a step.
 */
const PLACE_KEYS = ["step", "detail"];

/** @param {URLSearchParams} query */
function replaceQuery(query) {
  const text = query.toString();
  history.replaceState(history.state, "", location.pathname + (text && `?${text}`) + location.hash);
}

/** @param {string} settings a query string */
export function writeSettings(settings) {
  const now = new URLSearchParams(location.search);
  const query = new URLSearchParams(settings);
  for (const key of PLACE_KEYS) if (now.has(key)) query.set(key, now.get(key));
  replaceQuery(query);
}

/** @param {{step: number, detail: boolean}} place */
export function writePlace(place) {
  const query = new URLSearchParams(location.search);
  for (const key of PLACE_KEYS) {
    if (place[key]) query.set(key, Number(place[key]));
    else query.delete(key);
  }
  replaceQuery(query);
}

/** @returns {{step: number, detail: boolean}} */
export function readPlace() {
  const query = new URLSearchParams(location.search);
  return { step: Math.trunc(Number(query.get("step"))) || 0, detail: query.get("detail") === "1" };
}
