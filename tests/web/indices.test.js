import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { splitIndices } from "../../detour_lab/player/web/common/indices.js";

// The Python twin is tested on the same cases.
const CASES = JSON.parse(readFileSync(new URL("indices.json", import.meta.url), "utf8"));

test("indices become plain letters at their level", () => {
  for (const [text, pieces] of CASES) assert.deepEqual(splitIndices(text).map(Object.values), pieces);
});
