import { el } from "../common/dom.js";
import { masteryMark } from "./mastery.js";
import { linkTo } from "./stops.js";

/**
 * Every page that has a summary, by section. Those of the untitled first section close the list.
 * @param {Course} course
 */
export function lessonMap(course) {
  const [first, ...sections] = course.sections;
  /** @param {Stop} stop */
  const item = (stop) => el("li", {}, linkTo(course, stop, stop.title), masteryMark(stop), el("p", {}, stop.summary));
  const columns = sections.map(({ title, stops }, i) => {
    const all = i === sections.length - 1 ? [...stops, ...first.stops] : stops;
    const listed = all.filter(({ summary, route }) => summary && route !== course.here);
    return el("section", {}, el("h3", {}, title), el("ul", {}, ...listed.map(item)));
  });
  return el("nav.lesson-map", { "aria-label": "Lesson map" }, ...columns);
}
