/**
 * The address bar is the share link. Python owns its settings, and the player its place.
 * Both replace the history entry, so Back leaves the page instead of undoing a step.
 */
const PLACE_KEYS = /** @type {const} */ (["part", "chapter", "offset", "detail", "predict"]);

/** @param {URLSearchParams} query @param {Place} place */
function setPlace(query, place) {
  for (const key of PLACE_KEYS) {
    query.delete(key);
    if (place[key]) query.set(key, key === "chapter" ? place[key] : String(Number(place[key])));
  }
  return query;
}

/** As Python spells it, so that its count of the length holds. @param {URLSearchParams} query */
function spelled(query) {
  const text = query.toString().replace(/%(3A|2F|2C|7E)/g, decodeURIComponent);
  return text && `?${text}`;
}

/** @param {URLSearchParams} query */
function replaceQuery(query) {
  const search = spelled(query);
  // Rewriting the address, even to itself, cancels a Back or Forward that is under way.
  if (search !== location.search) history.replaceState(history.state, "", location.pathname + search + location.hash);
}

/** @param {Place} place */
export function placeQuery(place) {
  return spelled(setPlace(new URLSearchParams(), place));
}

/** @param {string} settings a query string */
export function writeSettings(settings) {
  replaceQuery(setPlace(new URLSearchParams(settings), readPlace()));
}

/** @param {Place} place */
export function writePlace(place) {
  replaceQuery(setPlace(new URLSearchParams(location.search), place));
}

/** @returns {Place} */
export function readPlace() {
  const query = new URLSearchParams(location.search);
  /** @param {string} key */
  const whole = (key) => Math.max(0, Math.min(Math.trunc(Number(query.get(key))) || 0, 99999));
  const chapter = query.get("chapter")?.slice(0, 40) ?? "";
  return {
    part: whole("part"),
    chapter,
    offset: whole("offset"),
    detail: whole("detail") > 0,
    predict: whole("predict") > 0,
  };
}
