import { button, el } from "../common/dom.js";

/** @typedef {{can: (action: Action) => boolean, act: (action: Action) => void}} Actor */

/** Markup made from the app's own prose, which holds none of a user's names. @param {string} html */
export function prose(html) {
  return Object.assign(el("div.prose"), { innerHTML: html });
}

/** @param {?Action|undefined} action @param {Actor} actor */
export function actionButton(action, actor) {
  return action && actor.can(action) ? button(action.label, () => actor.act(action)) : null;
}

/** @param {PageNote} note @param {Actor} actor */
export function card({ html, action }, actor) {
  return el("div.card", {}, prose(html), actionButton(action, actor));
}

/** Its rows are made when it is first opened. @param {PageResults} results */
function resultsTable({ title, columns, rows }) {
  /** @param {string} tag @param {string[]} cells */
  const row = (tag, cells) => el("tr", {}, ...cells.map((cell) => el(cell ? tag : "td", {}, cell)));
  const scroller = el("div.scroller", { tabindex: 0, role: "group", "aria-label": title });
  const fill = () => {
    const body = el("tbody", {}, ...rows.map((cells) => row("td", cells)));
    scroller.replaceChildren(el("table", {}, el("thead", {}, row("th", columns)), body));
  };
  const details = el("details.results", {}, el("summary", {}, title), scroller);
  details.addEventListener("toggle", fill, { once: true });
  return details;
}

/** What stands under the player. @param {Partial<LessonPage>} page @param {Actor} actor */
export function lessonNotes({ notes = [], results }, actor) {
  const plain = notes.filter(({ action }) => !action).map(({ html }) => prose(html));
  return [
    el(plain.length === 4 ? "div.columns.two" : "div.columns", {}, ...plain),
    ...notes.filter(({ action }) => action).map((note) => card(note, actor)),
    ...(results ? [resultsTable(results)] : []),
  ];
}
