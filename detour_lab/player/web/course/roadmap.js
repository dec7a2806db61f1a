import { el } from "../common/dom.js";
import { masteryMark } from "./mastery.js";
import { linkTo, nextStop } from "./stops.js";

/** @param {Course} course @param {Section} section */
function stretch(course, { title, stops }) {
  const numbered = stops.filter(({ number }) => number);
  const here = stops.some(({ route }) => route === course.here);
  const spec = here ? "div.stretch.here" : "div.stretch";
  if (!numbered.length) return el(spec, {}, linkTo(course, stops[0], title || "Start"));
  const links = numbered.flatMap((stop) => {
    const link = linkTo(course, stop, el("b", {}, stop.number), el("span", {}, stop.name));
    link.ariaLabel = stop.title;
    return [link, masteryMark(stop)];
  });
  return el(`${spec}.numbered`, {}, el("i", {}, title), ...links);
}

/** One line that shows where this page sits in the course, and leads on. @param {Course} course */
export function roadmap(course) {
  const next = nextStop(course);
  const onward = next && linkTo(course, { ...next, summary: next.title }, "Next →");
  onward?.classList.add("onward");
  const stretches = course.sections.map((section) => stretch(course, section));
  return el("nav.roadmap", { "aria-label": "Roadmap" }, el("div.road", {}, ...stretches, onward));
}
