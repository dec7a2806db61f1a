import assert from "node:assert/strict";
import { test } from "node:test";
import { splitIndices } from "../../detour_lab/player/web/common/indices.js";

const spelled = (text) => splitIndices(text).map(({ text, level }) => (level ? `${level}(${text})` : text));

test("indices become plain letters at their level", () => {
  assert.deepEqual(spelled("vᵢ₊ⱼ and Qₒᵤₜ"), ["v", "sub(i+j)", " and Q", "sub(out)"]);
  assert.deepEqual(spelled("n²ₖ₋₁"), ["n", "sup(2)", "sub(k−1)"]);
});

test("other text is left as it is", () => {
  assert.deepEqual(spelled("G′ ½ Nº <b>"), ["G′ ½ Nº <b>"]);
  assert.deepEqual(spelled(""), []);
});
