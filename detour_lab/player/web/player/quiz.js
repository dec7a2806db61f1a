import { button, el } from "../common/dom.js";

/** So that "V3" matches "v₃". @param {string} text */
const loosely = (text) => text.normalize("NFKC").trim().toLowerCase().replace("−", "-");

/** @param {string} text @returns {number} */
function typedNumber(text) {
  return ["∞", "inf", "infinity", "none"].includes(loosely(text))
    ? Infinity
    : Number(loosely(text).replace(",", ".") || NaN);
}

/**
 * @param {Question} question @param {string[]} given
 * @returns {?string} what is wrong with the answer, or null if it is right
 */
function fault({ kind, answers, why_not: whyNot, otherwise }, given) {
  const why = (answer) => (Object.hasOwn(whyNot, answer) ? whyNot[answer] : otherwise);
  if (kind === "number") {
    const equal = (text) => typedNumber(text) === typedNumber(given[0]);
    return answers.some(equal) ? null : why(Object.keys(whyNot).find(equal));
  }
  const extra = given.find((answer) => !answers.includes(answer));
  const missing = kind === "vertices" ? answers.find((answer) => !given.includes(answer)) : undefined;
  return (extra ?? missing) === undefined ? null : why(extra ?? missing);
}

/** Predict mode: one question at a time, and the score. */
export class Quiz {
  /** @param {{changed: () => void, done: () => void}} on */
  constructor(on) {
    this.on = on;
    /** @type {Map<Question, ?boolean>} right, wrong, or null if skipped */
    this.outcomes = new Map();
    this.element = el("div.quiz", { "data-testid": "question", hidden: "" });
    this.close();
  }

  get score() {
    const outcomes = [...this.outcomes.values()];
    const skipped = outcomes.filter((outcome) => outcome === null).length;
    const right = `Your score: ${outcomes.filter(Boolean).length} of ${outcomes.length} predictions right`;
    return skipped ? `${right}, ${skipped} skipped.` : `${right}.`;
  }

  get wantsVertices() {
    return Boolean(this.question?.kind.startsWith("vert")) && !this.outcomes.has(this.question);
  }

  /** @param {Question} question @param {Scene} scene the one on screen */
  ask(question, scene) {
    this.scene = scene;
    this.question = question;
    const hint = {
      vertex: "Click it in the graph, or type its name",
      vertices: "Click them in the graph, or type: a, b, c",
      number: "A number, or inf",
    }[question.kind];
    this.input = el("input", { type: "text", placeholder: hint, "aria-label": "Your answer" });
    this.complaint = el("span.complaint", { role: "alert" });
    const ways = hint
      ? [this.input, el("button.primary", { type: "submit" }, "Check")]
      : question.choices.map((choice) => button(choice, () => this.#judge([choice])));
    const onsubmit = (event) => {
      event.preventDefault();
      this.#submit();
    };
    const form = el("form", { onsubmit }, ...ways, button("Skip", this.on.done), this.complaint);
    this.element.replaceChildren(el("p", { role: "status" }, el("b", {}, "Predict: "), question.prompt), form);
    this.element.hidden = false;
    if (hint) this.input.focus({ preventScroll: true });
  }

  /** @param {number} id a vertex that was clicked */
  pick(id) {
    if (this.question.kind === "vertex") this.picked = [id];
    else if (this.picked.includes(id)) this.picked = this.picked.filter((other) => other !== id);
    else this.picked.push(id);
    this.input.value = this.#pickedText;
    this.on.changed();
    if (this.question.kind === "vertex") this.#submit();
  }

  /** Moving on from an open question counts as skipping it. */
  skip() {
    if (!this.outcomes.has(this.question)) this.outcomes.set(this.question, null);
  }

  close() {
    this.question = null;
    /** @type {number[]} */
    this.picked = [];
    this.element.hidden = true;
  }

  get #pickedText() {
    return this.picked.map((id) => this.scene.vertices[id].name).join(", ");
  }

  /** @param {string} text @returns {string|undefined} */
  #vertexCalled(text) {
    const vertices = this.scene.vertices.filter(({ added }) => !added);
    const similar = ({ name, inside }) => [name, inside].some((label) => label && loosely(label) === loosely(text));
    return (vertices.find(({ name }) => name === text.trim()) ?? vertices.find(similar))?.name;
  }

  #submit() {
    const text = this.input.value.trim();
    const complain = (message) => void (this.complaint.textContent = message);
    if (this.question.kind === "number") {
      return Number.isNaN(typedNumber(text)) ? complain("Type a number, or inf.") : this.#judge([text]);
    }
    if (!text) return complain("Name a vertex first.");
    // Clicked names are taken as they are: one of them may contain a comma.
    if (text === this.#pickedText.trim()) return this.#judge(this.picked.map((id) => this.scene.vertices[id].name));
    const whole = this.question.kind === "vertex" || this.#vertexCalled(text);
    const words = whole ? [text] : text.split(text.includes(",") ? "," : /\s+/).filter((word) => word.trim());
    const unknown = words.find((word) => !this.#vertexCalled(word));
    if (unknown) return complain(`No vertex is called “${unknown.trim()}”.`);
    return this.#judge(words.map((word) => this.#vertexCalled(word)));
  }

  /** @param {string[]} given */
  #judge(given) {
    const wrong = fault(this.question, given);
    this.outcomes.set(this.question, wrong === null);
    const verdict = el(wrong === null ? "b.right" : "b.wrong", {}, wrong === null ? "✓ Right. " : "✗ Not quite. ");
    const next = button("Continue", this.on.done, { class: "primary" });
    const text = [wrong, this.question.because].filter(Boolean).join(" ");
    this.element.replaceChildren(el("div.verdict", {}, el("p", { role: "status" }, verdict, text), next));
    next.focus({ preventScroll: true });
  }
}
