import { button, el } from "../common/dom.js";
import { isMenuKey } from "../player/clicker-menu.js";

/**
 * Say why something did not happen, over the page and over full screen. A clicker can work it.
 * @param {string} text @param {(HTMLElement|null|false)[]} choices @param {() => void} closed
 */
export function notice(text, choices, closed) {
  document.querySelector("dialog.notice")?.remove();
  const row = el(
    "div.choices",
    {},
    ...choices,
    button("Close", () => {}),
  );
  const dialog = /** @type {HTMLDialogElement} */ (
    el("dialog.notice.floating", { "aria-label": text }, el("p", {}, text), row)
  );
  const items = /** @type {HTMLElement[]} */ ([...row.children]);
  dialog.onclick = ({ target }) => (target === dialog || row.contains(/** @type {Node} */ (target))) && dialog.close();
  dialog.onkeydown = (event) => {
    const focused = /** @type {HTMLElement} */ (event.target);
    const move = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 }[event.key];
    event.stopPropagation();
    if (move) items.at((items.indexOf(focused) + move) % items.length)?.focus();
    else if (isMenuKey(event.key)) focused.click();
    else return;
    event.preventDefault();
  };
  dialog.onclose = () => {
    dialog.remove();
    closed();
  };
  document.body.append(dialog);
  dialog.showModal();
}

/** @param {string} href @param {string} label */
export function outLink(href, label) {
  return el("a.out", { href, target: "_blank", rel: "noopener" }, label);
}
