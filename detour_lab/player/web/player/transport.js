import { button, el, iconButton } from "../common/dom.js";

const PLAY = "M5 3v10l8-5z";
const PAUSE = "M5 3v10M11 3v10";

/** The bar under the narration: stepping, playing, the scrubber and the switches. */
export class Transport {
  /** @param {Player} player @param {HTMLElement[]} menus */
  constructor(player, menus) {
    this.player = player;
    this.timer = null;
    this.playButton = iconButton("Play", PLAY, () => this.togglePlay());
    this.speed = el(
      "select",
      { "aria-label": "Speed", onchange: () => this.timer && this.#schedule() },
      ...[0.5, 1, 2, 4, 8].map((speed) => el("option", { value: speed, selected: speed === 1 }, `${speed}×`)),
    );
    const oninput = () => player.go(Number(this.range.value));
    this.range = el("input", { type: "range", min: 0, "aria-label": "Step", oninput });
    this.chapters = el("div.chapters");
    this.counter = el("span.counter");
    this.detail = button("Detail", () => player.setDetail(!player.detail), { title: "Show the inner loops (D)" });
    this.predict = button("Predict", () => player.setPredict(!player.predict), {
      title: "Stop and ask before key steps (Q)",
    });
    this.present = button("Present", () => player.presenter.toggle(), { title: "Full screen, large type (F)" });
    const forward = iconButton("Forward", "M6 3l5 5-5 5", () => player.forward());
    forward.classList.add("primary");
    this.element = el(
      "div.transport",
      {},
      iconButton("First", "M4 3v10M12 3L7 8l5 5", () => player.go(0)),
      iconButton("Back", "M10 3L5 8l5 5", () => player.back()),
      forward,
      iconButton("Last", "M12 3v10M4 3l5 5-5 5", () => player.go(Infinity)),
      this.playButton,
      this.speed,
      el("div.scrubber", {}, this.range, this.chapters),
      this.counter,
      el("div.switches", {}, this.detail, this.predict, ...menus, this.present),
    );
  }

  /** Lay out the chapters; a whole story is divided into its lessons instead. */
  load() {
    const { steps, lesson, detail } = this.player;
    const nameOf = (frame) => (lesson.parts.length > 1 ? lesson.parts[frame.part].title : frame.chapter);
    const starts = [...steps.keys()].filter((i) => i === 0 || nameOf(steps[i]) !== nameOf(steps[i - 1]));
    this.spans = starts.map((start, i) => [start, starts[i + 1] ?? steps.length]);
    this.range.max = steps.length - 1;
    this.chapters.replaceChildren(
      ...this.spans.map(([start, stop]) => {
        const name = nameOf(steps[start]);
        return button(name, () => this.player.go(start), { title: name, style: `flex-grow: ${stop - start}` });
      }),
    );
    this.detail.disabled = !lesson.frames.some((frame) => frame.detail) && !detail;
    this.predict.disabled = !lesson.frames.some((frame) => frame.question) && !this.player.predict;
    this.element.classList.toggle("single", lesson.frames.length === 1);
  }

  show() {
    const { step, steps, detail, predict } = this.player;
    this.range.value = step;
    this.range.setAttribute("aria-valuetext", `${step + 1} of ${steps.length}, ${steps[step].chapter}`);
    this.counter.textContent = `${step + 1} / ${steps.length}`;
    this.detail.setAttribute("aria-pressed", detail);
    this.predict.setAttribute("aria-pressed", predict);
    this.spans.forEach(([start, stop], i) => {
      this.chapters.children[i].classList.toggle("here", start <= step && step < stop);
    });
  }

  togglePlay() {
    if (this.timer) return this.pause();
    if (this.player.atEnd) this.player.go(0);
    else this.player.forward();
    return this.#schedule();
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = null;
    this.#label("Play", PLAY);
  }

  #schedule() {
    const { player } = this;
    this.pause();
    if (player.atEnd || player.quiz.question) return;
    const advance = () => {
      player.forward();
      this.#schedule();
    };
    this.timer = setTimeout(advance, 2400 / Number(this.speed.value));
    this.#label("Pause", PAUSE);
  }

  /** @param {string} label @param {string} outline */
  #label(label, outline) {
    this.playButton.title = this.playButton.ariaLabel = label;
    this.playButton.querySelector("path").setAttribute("d", outline);
  }
}
