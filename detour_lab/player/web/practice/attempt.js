const MOST_SLIPS = 1; // moves that needed a second try or a hint, in an attempt that shows mastery

/** One learner's way through an exercise. Nothing here touches the page. */
export class Attempt {
  /** Whether the model answer is on screen, in place of the learner's own moves. */
  watching = false;
  /** @type {Map<number, "slip"|"shown">} by move */
  #help = new Map();
  #sawModel = false;

  /** @param {Pick<Lesson, "frames"|"branches">} lesson */
  constructor({ frames, branches }) {
    this.all = [...frames, ...branches];
    /** The frames reached so far: all that the player may show. */
    this.trail = [frames[0]];
  }

  get latest() {
    return this.trail[this.trail.length - 1];
  }

  get finished() {
    return !this.latest.question;
  }

  get mastered() {
    const help = [...this.#help.values()];
    return this.finished && !this.#sawModel && !help.includes("shown") && help.length <= MOST_SLIPS;
  }

  get result() {
    const moves = this.trail.length - 1;
    const tally = `${moves - this.#help.size} of ${moves} moves right at once, without help.`;
    if (this.mastered) return `✓ Mastered: ${tally}`;
    const unseen = this.#sawModel || [...this.#help.values()].includes("shown");
    return `${tally} To master it, do another with ${unseen ? "no answer shown" : "one slip at most"}.`;
  }

  /** Whether the move that led to this step was the learner's own. @param {number} step */
  earned(step) {
    return step > 0 && this.#help.get(step) !== "shown";
  }

  /** A wrong move, or a hint. */
  slip() {
    this.#help.set(this.trail.length, "slip");
  }

  /** Go on from a right answer. @param {string[]} given */
  accept(given) {
    const { question } = this.latest;
    if (!question) return;
    const branch = question.kind === "vertices" ? 0 : Math.max(0, question.answers.indexOf(given[0]));
    this.trail.push(this.all[question.leads_to[branch]]);
  }

  /** Make the algorithm's own move. */
  show() {
    this.#help.set(this.trail.length, "shown");
    this.accept([]);
  }

  toggleModel() {
    this.watching = !this.watching;
    this.#sawModel ||= !this.finished;
  }
}
