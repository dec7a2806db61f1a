import { lasting } from "./lasting.js";

const TEXT_SIZES = [1, 1.15, 1.3];

/** Full screen belongs to the document, not to the player, so that it lasts from one page to the next. */
export function isPresenting() {
  return document.documentElement.hasAttribute("data-presenting");
}

/** @param {boolean} wanted */
export function present(wanted) {
  const page = document.documentElement;
  page.toggleAttribute("data-presenting", wanted);
  // Where the browser refuses full screen, the player still fills the window.
  if (wanted) page.requestFullscreen?.().catch(() => {});
  else if (document.fullscreenElement) document.exitFullscreen();
  dispatchEvent(new Event("presenting"));
}

document.addEventListener("fullscreenchange", () => {
  if (!document.fullscreenElement && isPresenting()) present(false);
});

/** How the player is dressed: full screen, the size of its text, and what is put away. */
export class Presenter {
  /** @param {HTMLElement} root @param {() => void} changed @param {AbortSignal} signal ends it */
  constructor(root, changed, signal) {
    this.root = root;
    this.changed = changed;
    const follow = () => {
      this.#change();
      root.focus({ preventScroll: true });
    };
    addEventListener("presenting", follow, { signal });
    this.#dress();
  }

  get textSize() {
    return TEXT_SIZES[lasting.textSize];
  }

  nextTextSize() {
    lasting.textSize = (lasting.textSize + 1) % TEXT_SIZES.length;
    this.#change();
  }

  /** @param {"code"|"panels"|"narration"|"legend"} what */
  hide(what) {
    if (!lasting.hidden.delete(what)) lasting.hidden.add(what);
    this.#change();
  }

  #change() {
    this.#dress();
    this.changed();
  }

  #dress() {
    const { classList, style } = this.root;
    classList.toggle("presenting", isPresenting());
    for (const what of ["code", "panels", "narration", "legend"])
      classList.toggle(`hide-${what}`, lasting.hidden.has(what));
    style.setProperty("--text-size", String(this.textSize));
  }
}
