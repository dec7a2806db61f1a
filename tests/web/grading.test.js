import assert from "node:assert/strict";
import { test } from "node:test";
import { grade, modelAnswer, readAnswer, score } from "../../detour_lab/player/web/player/grading.js";

const vertices = [
  { name: "0", inside: "v₀", flag: "s" },
  { name: "New York, NY" },
  { name: "a" },
  { name: "A" },
  { name: "b" },
  { name: "", inside: "r", added: true },
];
const question = (kind, answers, whyNot = {}) => ({ kind, answers, why_not: whyNot, otherwise: "no" });
const RIGHT = { right: true, why: "" };
const wrong = (why) => ({ right: false, why });

test("a number is right however it is spelled", () => {
  for (const [answer, typed] of [
    ["2.5", "2,50"],
    ["inf", " ∞"],
    ["−3", "-3"],
    ["1,200", "1200"],
    ["0.125", "0,125"],
  ]) {
    assert.deepEqual(grade(question("number", [answer]), [typed]), RIGHT, typed);
  }
  assert.deepEqual(grade(question("number", ["1,200"]), ["1.2"]), wrong("no"));
  assert.deepEqual(
    grade(question("number", ["3"], { 4: "edges, not vertices" }), ["4.0"]),
    wrong("edges, not vertices"),
  );
});

test("any tie is right for one vertex, and only the whole set for several", () => {
  assert.deepEqual(grade(question("vertex", ["a", "b"]), ["b"]), RIGHT);
  const set = question("vertices", ["a", "b"], { b: "left out", A: "one too many" });
  assert.deepEqual(grade(set, ["b", "a"]), RIGHT);
  assert.deepEqual(grade(set, ["a"]), wrong("left out"));
  assert.deepEqual(grade(set, ["a", "b", "A"]), wrong("one too many"));
});

test("no answer is not a right one, and a name is never a property", () => {
  assert.deepEqual(grade(question("vertex", ["a"]), []), wrong("no"));
  assert.deepEqual(grade(question("vertex", ["a"]), ["constructor"]), wrong("no"));
});

test("a vertex is named by its name, its label or its flag", () => {
  assert.deepEqual(readAnswer("vertices", "V0 A B", vertices), { given: ["0", "A", "b"] });
  assert.deepEqual(readAnswer("vertices", "s, a,", vertices), { given: ["0", "a"] });
  assert.deepEqual(readAnswer("vertices", "new york, ny", vertices), { given: ["New York, NY"] });
});

test("what is no answer gets a complaint instead of a grade", () => {
  for (const [kind, text] of [
    ["number", ""],
    ["number", "two"],
    ["vertex", " "],
    ["vertex", "r"],
    ["vertices", "a, z"],
  ]) {
    assert.ok(readAnswer(kind, text, vertices).complaint, text);
  }
});

test("the model answer uses the picture's labels", () => {
  assert.equal(modelAnswer(question("vertex", ["0", "a"]), vertices), "v₀ or a");
  assert.equal(modelAnswer(question("vertices", [..."abcdefgh"]), vertices), "a, b, c, d, e, f and 2 more");
  assert.equal(modelAnswer(question("number", ["0"]), vertices), "0");
});

test("the score counts skipped questions, and is silent if all were", () => {
  assert.equal(score([true, false, null]), "Your score: 1 of 3 right, 1 skipped.");
  assert.equal(score([null]), "");
});
