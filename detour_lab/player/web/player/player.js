import { button, el, withLegibleIndices } from "../common/dom.js";
import { handleKey, keyList } from "./keys.js";
import { Presenter } from "./presenter.js";
import { Quiz } from "./quiz.js";
import { Stage } from "./stage.js";
import { Transport } from "./transport.js";

/**
 * What the player needs from the page it lives in. An offline file has no `send`.
 * @typedef {{send?: (message: object) => void, stepped: (player: Player) => void,
 *   menus: (player: Player) => HTMLElement[]}} Host
 */

/** Steps through a lesson, entirely in the browser. */
export class Player {
  /** @param {HTMLElement|ShadowRoot} parent @param {Host} host */
  constructor(parent, host) {
    Object.assign(this, { host, step: 0, detail: false, predict: false, usingPointer: true });
    this.root = el("div.player", {
      tabindex: 0,
      "data-testid": "player",
      role: "group",
      "aria-label": "Lesson player. Arrow keys step; the question mark lists all keys.",
      onkeydown: (event) => handleKey(this, event),
      onpointerdown: () => (this.usingPointer = true),
    });
    this.root.player = this;
    this.stage = new Stage(this.root, {
      click: (hit) => this.#click(hit),
      clickable: (hit) => Boolean(this.#responseTo(hit)),
      act: host.send && ((action) => host.send({ action })),
    });
    this.view = this.stage.view;
    this.presenter = new Presenter(this.root, () => this.#refit());
    this.transport = new Transport(this, host.menus(this));
    this.keyList = keyList();
    const keys = button("?", () => {}, { title: "List the keys (?)", "aria-label": "Keys" });
    keys.popoverTargetElement = this.keyList;
    this.view.tools.append(keys);
    this.heading = el("div.heading");
    this.chapter = el("b.chapter");
    this.narration = el("span", { "data-testid": "narration", "aria-live": "polite" });
    this.score = el("b.score", { "data-testid": "score" });
    this.story = el("p.story", {}, this.chapter, this.narration, this.score);
    this.offers = el("div.offers");
    this.words = el("div.words", {}, this.story, this.offers);
    this.root.append(this.heading, this.stage.element, this.words, this.transport.element, this.keyList);
    parent.append(this.root);
  }

  get atEnd() {
    return this.step === this.steps.length - 1;
  }

  /**
   * Show a lesson. When only its input changed, stay in the same chapter.
   * @param {Lesson} lesson @param {{step?: number, detail?: boolean, chapter?: string}} [start]
   */
  load(lesson, start = {}) {
    const before = this.lesson && { ...this.steps[this.step], atEnd: this.atEnd && this.step > 0 };
    this.lesson = lesson;
    this.stage.load(lesson);
    this.quiz?.element.remove();
    this.quiz = new Quiz({ changed: () => this.#showGuesses(), done: () => this.forward() });
    this.words.append(this.quiz.element);
    this.#listSteps(start.detail ?? this.detail);
    const chapter = start.chapter ?? before?.chapter;
    const found = this.steps.findIndex((f) => f.chapter === chapter && (start.chapter || f.part === before.part));
    this.go(start.step ?? (before?.atEnd && !start.chapter ? Infinity : found));
  }

  /** @param {number} step */
  go(step) {
    this.transport.pause();
    // Whatever had the focus may be redrawn, and the keys would stop working.
    const focused = this.root.getRootNode().activeElement;
    if (this.words.contains(focused) || this.stage.panels.contains(focused)) this.root.focus({ preventScroll: true });
    this.step = Math.max(0, Math.min(step, this.steps.length - 1));
    const frame = this.steps[this.step];
    this.quiz.close();
    this.story.hidden = this.offers.hidden = false;
    const offers = this.host.send ? frame.offers : [];
    this.offers.replaceChildren(...offers.map((action) => button(action.label, () => this.host.send({ action }))));
    this.heading.textContent = this.lesson.parts[frame.part].title;
    this.chapter.textContent = { true: "✓ ", false: "✗ ", null: "" }[frame.certified] + frame.chapter;
    const hint = frame.hint || (this.host.send && frame.appHint);
    this.narration.replaceChildren(withLegibleIndices(frame.narration), hint ? el("span.hint", {}, ` ${hint}`) : "");
    this.score.textContent = this.atEnd && this.quiz.outcomes.size ? this.quiz.score : "";
    this.words.dataset.certified = frame.certified;
    this.words.scrollTop = 0;
    this.stage.show(frame);
    this.transport.show();
    Object.assign(this.root.dataset, { step: this.step, steps: this.steps.length });
    this.host.stepped(this);
  }

  forward() {
    const frame = this.steps[this.step];
    const { question } = frame;
    if (this.quiz.question) this.quiz.skip();
    if (!(this.predict || this.lesson.alwaysAsks) || !question || this.quiz.outcomes.has(question)) return this.go(this.step + 1);
    this.transport.pause();
    this.story.hidden = this.offers.hidden = true;
    if (frame.whileAsking) this.stage.show(frame.whileAsking);
    return this.quiz.ask(question, this.stage.scene);
  }

  back() {
    this.go(this.quiz.question ? this.step : this.step - 1);
  }

  /** @param {boolean} detail */
  setDetail(detail) {
    const { frames } = this.lesson;
    const upToHere = new Set(frames.slice(0, frames.indexOf(this.steps[this.step]) + 1));
    this.#listSteps(detail);
    this.go(this.steps.findLastIndex((frame) => upToHere.has(frame)));
  }

  /** Switching it on starts a new score. @param {boolean} predict */
  setPredict(predict) {
    this.predict = predict;
    this.quiz.outcomes.clear();
    this.go(this.step);
    const ahead = this.steps.slice(this.step).filter((frame) => frame.question).length;
    if (predict) this.stage.say(`Predict is on. Step forward, and it stops to ask. Questions ahead: ${ahead}.`);
  }

  switchLayout() {
    this.stage.switchLayout();
  }

  destroy() {
    this.transport.pause();
    this.view.destroy();
    this.root.remove();
  }

  /** @param {boolean} detail */
  #listSteps(detail) {
    this.detail = detail;
    this.steps = this.lesson.frames.filter((frame) => detail || !frame.detail);
    this.transport.load();
  }

  #refit() {
    this.transport.present.textContent = this.presenter.active ? "Leave" : "Present";
    this.stage.show(this.stage.frame);
    this.#showGuesses();
  }

  #showGuesses() {
    this.stage.guesses = this.quiz.picked;
    this.stage.paint();
  }

  /** @param {Hit} hit */
  #click(hit) {
    this.root.focus({ preventScroll: true });
    const response = this.#responseTo(hit);
    if (response) response();
    else if (hit.edge !== undefined && this.lesson.parts.length === 1 && this.steps.some((f) => f.openedBy !== null)) {
      this.stage.say("No step fails this edge. Try one on the thick blue path P.");
    }
  }

  /** @param {Hit} hit @returns {(() => void)|undefined} what a click there would do */
  #responseTo({ vertex, edge, link }) {
    const { picks } = this.lesson;
    const { scene } = this.stage;
    const { send } = this.host;
    const names = ({ from, to }) => [scene.vertices[from].name, scene.vertices[to].name];
    if (this.quiz.question) {
      return this.quiz.wantsVertices && vertex !== undefined ? () => this.quiz.pick(vertex) : undefined;
    }
    const { part } = this.steps[this.step];
    const opened = this.steps.findIndex((frame) => frame.openedBy === edge && frame.part === part);
    if (opened >= 0) return () => this.go(opened);
    if (!send) return undefined;
    if (link) return () => send({ action: link.action });
    if (vertex !== undefined && picks) return () => send({ vertex: scene.vertices[vertex].name });
    if (edge !== undefined && picks?.edges) return () => send({ edge: names(scene.edges[edge]) });
    return undefined;
  }
}
