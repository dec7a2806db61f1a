import { readPlace, writePlace } from "./address.js";
import { visLoaded } from "./library.js";
import { exportMenu, shareMenu } from "./menus.js";
import { Player } from "./player.js";

/** Fill the window below the page's heading, so that nothing needs scrolling. @param {HTMLElement} root */
function fillWindow(root) {
  if (root.classList.contains("presenting")) return;
  const scrolled = document.querySelector('[data-testid="stMain"]')?.scrollTop ?? 0;
  root.style.setProperty("--above", `${Math.round(root.getBoundingClientRect().top + scrolled)}px`);
}

/** @param {ShadowRoot} parent @param {object} state */
function createPlayer(parent, state) {
  const send = (message) => state.send(message);
  const page = location.pathname;
  const player = new Player(parent, {
    send,
    menus: (owner) => [shareMenu(owner, () => state.data, send), exportMenu(owner, () => state.data, send)],
    stepped() {
      // Browsers limit how often a page may rewrite its address.
      clearTimeout(state.timer);
      state.timer = setTimeout(() => location.pathname === page && writePlace(player), 120);
    },
  });
  fillWindow(player.root);
  state.observer = new ResizeObserver(() => requestAnimationFrame(() => fillWindow(player.root)));
  state.observer.observe(document.querySelector('[data-testid="stMainBlockContainer"]') ?? document.body);
  return player;
}

/** Streamlit calls this again on every change of data or theme; the player outlives the calls. */
export default function mountPlayer({ data, parentElement, setTriggerValue }) {
  const state = (parentElement.detourLab ??= {});
  state.data = data;
  state.send = (message) => setTriggerValue("message", message);
  visLoaded().then(() => {
    if (state.data !== data || parentElement.detourLab !== state) return;
    const lesson = JSON.parse(data.lesson);
    if (!state.player) {
      // Only the page that a link opened starts at the link's step.
      const start = window.detourLabOpened ? {} : readPlace();
      window.detourLabOpened = true;
      state.player = createPlayer(parentElement, state);
      state.player.load(lesson, start);
      if (!document.activeElement?.matches("input, textarea")) state.player.root.focus({ preventScroll: true });
    } else if (data.jump && data.jump.id !== state.jump) {
      state.player.load(lesson, { chapter: data.jump.chapter });
    } else if (lesson.id !== state.player.lesson.id) {
      state.player.load(lesson);
    }
    state.jump = data.jump?.id;
    requestAnimationFrame(() => state.player.view.network && state.player.stage.retheme());
  });
  return () => {
    clearTimeout(state.timer);
    state.observer?.disconnect();
    state.player?.destroy();
    delete parentElement.detourLab;
  };
}
