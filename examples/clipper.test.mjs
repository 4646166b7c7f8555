// An audit in a test suite. With the npm package installed: node --test clipper.test.mjs
import assert from "node:assert";
import test from "node:test";

import { clip } from "clipcheck";
import { audit } from "clipcheck/audit";

test("my clipper errs only by rounding", async () => {
  const report = await audit(new URL("clipper.mjs", import.meta.url), { count: 20000 });
  assert.ok(report.passed, report.toString());
});

test("the exact clipper cuts at the top", () => {
  assert.deepEqual(clip([2, 2, 4, 6], [0, 0, 4, 4]), [2, 2, 3, 4]);
});
