/** @import { Player } from "../player/player.js" */
/** @import { Exports } from "./export-sheet.js" */
import { writePlace } from "./address.js";
import { button, el } from "../common/dom.js";
import { exportSheet } from "./export-sheet.js";

/**
 * A button that opens a small sheet above itself.
 * @param {string} label @param {(close: () => void) => (Node|string)[]} fill
 */
function menu(label, fill) {
  const sheet = el("div.sheet", { popover: "auto", role: "dialog", "aria-label": label });
  const opener = button(label, () => {}, { "aria-haspopup": "dialog" });
  Object.assign(opener, { popoverTargetElement: sheet });
  sheet.addEventListener("beforetoggle", ({ newState }) => {
    if (newState !== "open") return;
    const { top } = opener.getBoundingClientRect();
    sheet.style.inset = `auto 3vw ${innerHeight - top + 6}px auto`;
    sheet.style.maxHeight = `${top - 14}px`;
    sheet.replaceChildren(...fill(() => sheet.hidePopover()));
  });
  return el("span", {}, opener, sheet);
}

/** @param {Player} player @param {() => {shareable: boolean}} data @param {(message: object) => void} send */
export function shareMenu(player, data, send) {
  return menu("Share", () => {
    if (!data().shareable) {
      return [
        el(
          "p",
          {},
          "This graph is too large for a link, and a reload will drop it. Share it as a file, which opens on the Graph page.",
        ),
        button("Download the graph", () => send({ export: { format: "graph" } }), { class: "primary" }),
      ];
    }
    writePlace(player.place);
    const link = /** @type {HTMLInputElement} */ (
      el("input", { type: "text", readonly: "", value: location.href, "aria-label": "Share link" })
    );
    const copy = button(
      "Copy",
      async () => {
        link.select();
        // The clipboard interface is missing on plain http, as when a class is served from one machine.
        const copied = await navigator.clipboard?.writeText(link.value).then(
          () => true,
          () => false,
        );
        copy.textContent = copied || document.execCommand("copy") ? "Copied" : "Press Ctrl+C";
      },
      { class: "primary" },
    );
    return [
      el(
        "p",
        {},
        "This link holds the graph, the settings, this step and whether Predict is on. Nothing is stored on the server: after the host name, it works on any running copy.",
      ),
      el("div.pair", {}, link, copy),
    ];
  });
}

/** @param {Player} player @param {() => {exports: Exports}} data @param {(message: object) => void} send */
export function exportMenu(player, data, send) {
  return menu("Export", (close) => [
    exportSheet(player, data().exports, (wanted) => {
      close();
      send({ export: wanted });
    }),
  ]);
}
