import { button } from "../common/dom.js";
import { Player } from "../player/player.js";

const offlineLesson = JSON.parse(document.getElementById("lesson").textContent);

/** @param {Player} owner */
function themeSwitch(owner) {
  const flip = () => {
    document.documentElement.classList.toggle("dark");
    owner.stage.retheme();
  };
  return [button("Theme", flip, { title: "Light or dark" })];
}

document.documentElement.classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
const offlinePlayer = new Player(document.querySelector("main"), { stepped() {}, menus: themeSwitch });
offlinePlayer.root.classList.add("offline");
offlinePlayer.load(offlineLesson);
offlinePlayer.root.focus();
