/** Full screen with large type, and panels that can be put away. */
export class Presenter {
  /** @param {HTMLElement} root @param {() => void} changed */
  constructor(root, changed) {
    this.root = root;
    this.changed = changed;
    root.addEventListener("fullscreenchange", () => this.#set(root.matches(":fullscreen")));
  }

  get active() {
    return this.root.classList.contains("presenting");
  }

  toggle() {
    const wanted = !this.active;
    this.#set(wanted);
    // Where the browser refuses full screen, the view still fills the window.
    if (wanted) this.root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) document.exitFullscreen();
  }

  /** @param {"code"|"panels"|"narration"|"legend"} what */
  hide(what) {
    this.root.classList.toggle(`hide-${what}`);
    this.changed();
  }

  /** @param {boolean} active */
  #set(active) {
    this.root.classList.toggle("presenting", active);
    this.root.focus({ preventScroll: true });
    this.changed();
  }
}
