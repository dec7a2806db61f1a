import { button, el } from "../common/dom.js";
import { grade, modelAnswer, readAnswer } from "./grading.js";

const HINTS = {
  vertex: "Click it in the graph, or type its name",
  vertices: "Click them in the graph, or type: a, b, c",
  number: "A number, or inf",
};

/** One question at a time, in place of the narration. */
export class Quiz {
  /** @type {Map<Question, ?boolean>} right, wrong, or null if skipped */
  outcomes = new Map();
  /** @type {?Question} */
  question = null;
  /** @type {number[]} the vertices that have been clicked */
  picked = [];
  /** @type {Vertex[]} */
  #vertices = [];
  element = el("div.quiz", { "data-testid": "question", hidden: "" });
  #input = /** @type {HTMLInputElement} */ (
    el("input", { type: "text", "aria-label": "Your answer", autocapitalize: "off", autocomplete: "off" })
  );
  #complaint = el("span.complaint", { role: "alert" });

  /** @param {{picked: () => void, done: () => void, explained: (text: string) => (Node|string)[]}} on */
  constructor(on) {
    this.on = on;
  }

  /** Asked, and not yet answered or revealed. */
  get waiting() {
    return this.question !== null && !this.outcomes.has(this.question);
  }

  get wantsVertices() {
    return this.waiting && Boolean(this.question?.kind.startsWith("vert"));
  }

  /**
   * @param {Question} question @param {Scene} scene the one on screen
   * @param {boolean} typing whether the answer box takes the focus
   */
  ask(question, scene, typing) {
    this.question = question;
    this.#vertices = scene.vertices;
    this.#input.value = this.#complaint.textContent = "";
    this.#input.placeholder = question.kind === "choice" ? "" : HINTS[question.kind];
    const ways =
      question.kind === "choice"
        ? question.choices.map((choice) => button(choice, () => this.#judge([choice]), { class: "choice" }))
        : [this.#input, el("button.primary", { type: "submit" }, "Check")];
    /** @param {Event} event */
    const onsubmit = (event) => {
      event.preventDefault();
      this.#submit();
    };
    const skip = button("Skip", () => this.#reveal(), { title: "Show the answer" });
    const prompt = el("p", { role: "status" }, el("b", {}, "Predict: "), ...this.on.explained(question.prompt));
    this.element.replaceChildren(prompt, el("form", { onsubmit }, ...ways, skip, this.#complaint));
    this.element.hidden = false;
    if (typing) this.#input.focus({ preventScroll: true });
  }

  /** @param {number} id a vertex that was clicked */
  pick(id) {
    const single = this.question?.kind === "vertex";
    const others = this.picked.filter((other) => other !== id);
    this.picked = single ? [id] : others.length < this.picked.length ? others : [...others, id];
    this.#input.value = this.#pickedNames.join(", ");
    this.on.picked();
    if (single) this.#submit();
  }

  /** Stepping forward from a waiting question checks what was entered, or else shows the answer. */
  settle() {
    if (this.#input.value.trim()) this.#submit();
    if (this.waiting) this.#reveal();
  }

  close() {
    this.question = null;
    this.picked = [];
    this.element.hidden = true;
  }

  get #pickedNames() {
    return this.picked.map((id) => this.#vertices[id].name);
  }

  #submit() {
    if (!this.question) return;
    // Clicked names are taken as they are: one of them may contain a comma.
    const clicked = this.picked.length > 0 && this.#input.value === this.#pickedNames.join(", ");
    const read = clicked
      ? { given: this.#pickedNames }
      : readAnswer(this.question.kind, this.#input.value, this.#vertices);
    if ("given" in read) this.#judge(read.given);
    else this.#complaint.textContent = read.complaint;
  }

  /** @param {string[]} given */
  #judge(given) {
    if (!this.question) return;
    const { right, why } = grade(this.question, given);
    this.#conclude(
      this.question,
      right,
      right ? el("b.right", {}, "✓ Right. ") : el("b.wrong", {}, "✗ Not quite. "),
      why,
    );
  }

  #reveal() {
    if (!this.question) return;
    const answer = modelAnswer(this.question, this.#vertices).replace(/\.$/, "");
    this.#conclude(this.question, null, el("b", {}, `Answer: ${answer}. `), "");
  }

  /** @param {Question} question @param {?boolean} outcome @param {HTMLElement} verdict @param {string} why */
  #conclude(question, outcome, verdict, why) {
    this.outcomes.set(question, outcome);
    const next = button("Continue", this.on.done, { class: "primary" });
    const text = this.on.explained(`${why} ${question.because}`.trim());
    this.element.replaceChildren(el("div.verdict", {}, el("p", { role: "status" }, verdict, ...text), next));
    next.focus({ preventScroll: true });
  }
}
