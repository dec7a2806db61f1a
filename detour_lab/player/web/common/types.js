/**
 * Each folder has a types.js. It has no import or export, which makes its types visible in every module.
 *
 * @typedef {{x: number, y: number}} Point
 */
