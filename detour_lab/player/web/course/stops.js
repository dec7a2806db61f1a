import { el } from "../common/dom.js";

/** @param {Course} course @param {?string} route */
export function stopAt(course, route) {
  return course.sections.flatMap(({ stops }) => stops).find((stop) => stop.route === route);
}

/** @param {Course} course */
export function nextStop(course) {
  return stopAt(course, stopAt(course, course.here)?.next ?? null);
}

/**
 * A real link, so that it can open in a new tab. A plain click stays in the document, and so in full screen.
 * @param {Course} course @param {Stop} stop @param {...(Node|string)} content
 */
export function linkTo(course, { route, summary }, ...content) {
  /** @param {MouseEvent} event */
  const onclick = (event) => {
    if (event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    if (route !== course.here) course.open(route);
  };
  const marks = { "data-route": route, "aria-current": route === course.here && "page" };
  return el("a", { href: course.href(route), title: summary, onclick, ...marks }, ...content);
}
