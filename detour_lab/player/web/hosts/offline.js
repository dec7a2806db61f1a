import { button } from "../common/dom.js";
import { Player } from "../player/player.js";

const { classList } = document.documentElement;

/** @param {Player} owner */
function themeSwitch(owner) {
  const flip = () => {
    classList.toggle("dark");
    owner.stage.retheme();
  };
  return [button("Theme", flip, { title: "Light or dark" })];
}

classList.toggle("dark", matchMedia("(prefers-color-scheme: dark)").matches);
const player = new Player(document.querySelector("main") ?? document.body, { menus: themeSwitch });
player.root.classList.add("offline");
player.load(JSON.parse(document.getElementById("lesson")?.textContent ?? ""));
player.focus();
