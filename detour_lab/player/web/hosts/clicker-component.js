/** Keeps a clicker working in full screen on a page that has no player: the costs, the notes, or a refusal. */
import { ClickerMenu, isMenuKey } from "../player/clicker-menu.js";
import { lasting } from "../player/lasting.js";
import { courseEntries, pressing } from "../player/menu-entries.js";
import { isPresenting, present } from "../player/presenter.js";
import { courseFor } from "./navigation.js";

const PRESSABLE = '[data-testid="stButton"] button, [role="radio"]';
const main = () => /** @type {HTMLElement} */ (document.querySelector('[data-testid="stMain"]'));

/** @param {{data: {sections: Section[], here: string}, parentElement: ShadowRoot & {stop?: () => void}}} component */
export default function mountClicker({ data, parentElement }) {
  parentElement.stop?.();
  const course = courseFor(data);
  const entries = () => {
    const leave = { label: "Leave full screen", run: () => present(false) };
    return [...pressing(main(), PRESSABLE), leave, ...courseEntries(course)];
  };
  const menu = new ClickerMenu(entries, () => {});
  /** @param {KeyboardEvent} event */
  const listen = (event) => {
    const typing = /** @type {Element} */ (event.target).matches("input, textarea");
    if (!isPresenting() || lasting.players || typing) return;
    const pages = { PageDown: 1, PageUp: -1 }[event.key];
    if (isMenuKey(event.key)) menu.open();
    else if (pages) main().scrollBy(0, 0.7 * pages * innerHeight);
    else return;
    event.preventDefault();
  };
  parentElement.append(menu.element);
  document.addEventListener("keydown", listen);
  parentElement.stop = () => {
    document.removeEventListener("keydown", listen);
    menu.element.remove();
  };
  return () => parentElement.stop?.();
}
