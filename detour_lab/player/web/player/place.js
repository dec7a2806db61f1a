/** A chapter's name as a link spells it: short, and with nothing to escape. @param {string} chapter */
export function slug(chapter) {
  const words =
    chapter
      .normalize("NFKD")
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  return words.join("-").slice(0, 40).replace(/-$/, "") || "-";
}

/**
 * Which lesson of a story each step belongs to. Parts that share a title are one lesson.
 * @param {Pick<Lesson, "parts">} lesson @param {Frame[]} steps
 */
export function partNumbers({ parts }, steps) {
  const titles = [...new Set(parts.map(({ title }) => title))];
  return steps.map((frame) => titles.indexOf(parts[frame.part].title));
}

/** @param {Pick<Lesson, "parts">} lesson @param {Frame[]} steps @param {number} step */
export function placeOf(lesson, steps, step) {
  const parts = partNumbers(lesson, steps);
  const [part, chapter] = [parts[step], slug(steps[step].chapter)];
  const offset = steps.filter((frame, i) => i < step && parts[i] === part && slug(frame.chapter) === chapter).length;
  return { part, chapter, offset };
}

/**
 * The nearest step to a place: in its chapter, of its own part if that has one, or else where its part begins.
 * @param {Pick<Lesson, "parts">} lesson @param {Frame[]} steps @param {Partial<Place>} place
 */
export function stepAt(lesson, steps, { part = 0, chapter, offset = 0 }) {
  const parts = partNumbers(lesson, steps);
  const named = [...steps.keys()].filter((i) => chapter && slug(steps[i].chapter) === slug(chapter));
  const own = named.filter((i) => parts[i] === part);
  const found = own.length ? own : named.filter((i) => parts[i] === parts[named[0]]);
  return found[Math.max(0, Math.min(offset, found.length - 1))] ?? Math.max(0, parts.indexOf(part));
}
