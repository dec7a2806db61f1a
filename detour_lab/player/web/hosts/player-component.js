import { readPlace, writePlace } from "./address.js";
import { fillWindow } from "./fill-window.js";
import { visLoaded } from "./library.js";
import { exportMenu, shareMenu } from "./menus.js";
import { outbox } from "./outbox.js";
import { Player } from "../player/player.js";

let lastUsedPointer = true;
addEventListener("pointerdown", () => (lastUsedPointer = true), true);
addEventListener("keydown", () => (lastUsedPointer = false), true);

/** After a click on one of the page's controls, the arrow keys should step again. @param {Player} player */
function reclaimKeys(player) {
  const busy = document.activeElement?.closest('[data-testid="stPopoverBody"], [aria-expanded="true"]');
  if (lastUsedPointer && !busy) player.root.focus({ preventScroll: true });
}

/** @param {ShadowRoot} parent @param {object} state */
function createPlayer(parent, state) {
  const send = outbox(state);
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
  state.observer = fillWindow(player.root);
  return player;
}

/** Streamlit calls this again on every change of data or theme; the player outlives the calls. */
export default function mountPlayer({ data, parentElement, setTriggerValue }) {
  const state = (parentElement.detourLab ??= {});
  Object.assign(state, { data, trigger: setTriggerValue });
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
      reclaimKeys(state.player);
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
