import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { framing, stretched, stretchOf } from "../../detour_lab/player/web/graph/framing.js";

// The paper exports are tested on the same cases.
const CASES = JSON.parse(readFileSync(new URL("framings.json", import.meta.url), "utf8"));

test("the camera frames a step as the exports do", () => {
  for (const { whole, subject, toScale, width, height, camera } of CASES) {
    const port = { width, height, em: 14 };
    const stretch = stretchOf({ whole, toScale }, port);
    const { x, y, scale } = framing(stretched(whole, stretch), subject && stretched(subject, stretch), port);
    for (const [i, value] of [x, y, scale, ...stretch].entries()) assert.ok(Math.abs(value - camera[i]) < 0.001);
  }
});
