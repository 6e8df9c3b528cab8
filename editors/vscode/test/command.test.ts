import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { runArguments } from "../src/command";

test("mzu's flags come before MiniZinc's, and the files last", () => {
  const settings = { includeDirs: [], strict: true, runArguments: ["--solver", "chuffed"] };
  const want = ["run", "--strict", "--solver", "chuffed", "/my model.mzn", "/a.dzn"];
  assert.deepEqual(runArguments(["/my model.mzn", "/a.dzn"], settings, ["/"]), want);
});

test("an include folder is given once, in each root that has it", () => {
  const settings = { includeDirs: ["src", resolve("test")], strict: false, runArguments: [] };
  const want = ["run", "-I", resolve("src"), "-I", resolve("test"), "/m.mzn"];
  assert.deepEqual(runArguments(["/m.mzn"], settings, [resolve("."), resolve("syntaxes")]), want);
});
