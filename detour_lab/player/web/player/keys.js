import { el } from "../common/dom.js";

/** @type {[string, string[], string, (player: Player) => void][]} */
const KEYS = [
  ["→  Page Down", ["ArrowRight", "PageDown"], "Forward", (p) => p.forward()],
  ["←  Page Up", ["ArrowLeft", "PageUp"], "Back", (p) => p.back()],
  ["Home", ["Home"], "First step", (p) => p.go(0)],
  ["End", ["End"], "Last step", (p) => p.go(Infinity)],
  ["Space", [" "], "Play or pause", (p) => p.transport.togglePlay()],
  ["F", ["f"], "Present in full screen", (p) => p.presenter.toggle()],
  ["D", ["d"], "Detail", (p) => p.setDetail(!p.detail)],
  ["Q", ["q"], "Predict", (p) => p.setPredict(!p.predict)],
  ["C", ["c"], "Hide or show the pseudocode", (p) => p.presenter.hide("code")],
  ["P", ["p"], "Hide or show the panel", (p) => p.presenter.hide("panels")],
  ["N", ["n"], "Hide or show the narration", (p) => p.presenter.hide("narration")],
  ["L", ["l"], "Hide or show the legend", (p) => p.presenter.hide("legend")],
  ["M", ["m"], "Map or straight P", (p) => p.switchLayout()],
  ["+", ["+", "="], "Zoom in", (p) => p.view.zoom(1.4)],
  ["−", ["-"], "Zoom out", (p) => p.view.zoom(1 / 1.4)],
  ["0", ["0"], "Fit the graph", (p) => p.view.fit()],
  ["?", ["?"], "This list", (p) => p.keyList.togglePopover()],
];

export function keyList() {
  const rows = KEYS.flatMap(([shown, , meaning]) => [el("kbd", {}, shown), el("span", {}, meaning)]);
  return el("div.keys", { popover: "auto", role: "dialog", "aria-label": "Keys" }, ...rows);
}

/** @param {Player} player @param {KeyboardEvent} event */
export function handleKey(player, event) {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  event.stopPropagation(); // Streamlit has shortcuts of its own on R and C
  // A clicker must still work while the answer box has the focus.
  if (target.matches("input[type=text], select") && !key.startsWith("Page")) return;
  // Space presses a button that the keyboard reached, but plays after a mouse click on one.
  if (key === " " && target.matches("button") && !player.usingPointer) return;
  if (key === "Tab") player.usingPointer = false;
  const binding = KEYS.find(([, keys]) => keys.includes(key.length === 1 ? key.toLowerCase() : key));
  if (!binding) return;
  event.preventDefault();
  binding[3](player);
}
