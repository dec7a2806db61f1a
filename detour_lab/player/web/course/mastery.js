/** Which phases this browser has mastered. Without storage, it is remembered until the page closes. */
import { el } from "../common/dom.js";

const KEY = "detour-lab-mastery";
const VERSION = 1;
const UNSAVED = Symbol.for(KEY); // on the global object, because each component is a bundle of its own
const shared = /** @type {Record<symbol, Record<string, number>|undefined>} */ (/** @type {unknown} */ (globalThis));
const MASTERY_CHANGED = KEY;

/** @returns {{version?: number, levels?: Record<string, number>}} */
function stored() {
  try {
    return JSON.parse(localStorage.getItem(KEY) ?? "{}") ?? {};
  } catch {
    return {};
  }
}

/** The highest level mastered, or 0. @param {string} phase */
export function masteredLevel(phase) {
  const { version, levels } = stored();
  const saved = version === VERSION && Number.isInteger(levels?.[phase]) ? levels?.[phase] : 0;
  return Math.max(saved ?? 0, shared[UNSAVED]?.[phase] ?? 0);
}

/** @param {Skill} skill */
export function master({ phase, level }) {
  const best = { [phase]: Math.max(level, masteredLevel(phase)) };
  shared[UNSAVED] = { ...shared[UNSAVED], ...best };
  const { version = VERSION, levels } = stored();
  try {
    // What a later version wrote is left for that version.
    if (version === VERSION) localStorage.setItem(KEY, JSON.stringify({ version, levels: { ...levels, ...best } }));
  } catch {
    // Storage is blocked or full.
  }
  globalThis.dispatchEvent?.(new Event(MASTERY_CHANGED));
}

/** A tick for each level mastered of the phase that a page teaches. It keeps itself up to date. @param {Stop} stop */
export function masteryMark({ phase }) {
  if (!phase) return null;
  const mark = el("em.mastered", { role: "img" });
  const show = () => {
    const level = masteredLevel(phase);
    mark.hidden = !level;
    mark.textContent = level > 1 ? "✓✓" : "✓";
    mark.title = mark.ariaLabel = `Mastered at level ${level}`;
  };
  const update = () => (mark.isConnected ? show() : removeEventListener(MASTERY_CHANGED, update));
  addEventListener(MASTERY_CHANGED, update);
  show();
  return mark;
}
