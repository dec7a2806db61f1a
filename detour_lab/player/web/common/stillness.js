/** @type {MediaQueryList|undefined} */
let query;

export function prefersStillness() {
  query ??= matchMedia("(prefers-reduced-motion: reduce)");
  return query.matches;
}
