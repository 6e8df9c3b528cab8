import { expect } from "@playwright/test";
import { endless, noError, sound, test } from "./playground";

test("a model is solved with its conversions, by each solver", async ({ playground: p, page }) => {
  await p.open();
  await p.enter(sound);
  await page.getByRole("tab", { name: "Solution" }).click();
  for (let index = 0; index < (await page.locator("#solver option").count()); index++) {
    await page.getByLabel("Solver").selectOption({ index });
    await p.press("Solve");
    await expect(p.verdict).toHaveText(/optimal/i);
    await expect(p.output).toHaveText("load 1700");
  }
  expect(p.requests.filter((url) => url.includes("minizinc.wasm"))).toHaveLength(1);
});

test("the examples run, or have the error that they show", async ({ playground: p, page }) => {
  await p.open();
  for (const [i, want] of ["load 410", "dinner is at 77", "takings 1365"].entries()) {
    await page.getByLabel("Examples").selectOption({ index: i + 1 });
    await p.press("Solve");
    await expect(p.verdict).toHaveText("Optimal solution");
    await expect(p.output).toContainText(want);
  }
  await page.getByLabel("Examples").selectOption({ index: 4 });
  await expect(p.summary).toHaveClass("error");
});

test("data is checked and converted, and MiniZinc's errors name the written line", async ({ playground: p, page }) => {
  await p.open();
  await p.enter(`include "units.mzn";\nint@kg: cap;\nvar 0..cap: load;\nsolve maximize load;`);
  await p.press("Solve");
  await expect(p.remarks).toContainText("Line 2");

  for (const [data, want] of [
    ["cap = 7;", "load = 7;"],
    ["cap = 2@tonne;", "load = 2000;"],
    [`{"cap": 9}`, "load = 9;"],
  ] as const) {
    await p.enter(data, "Data");
    await expect(page.locator("#outdated")).toBeVisible({ visible: data !== "cap = 7;" });
    await page.keyboard.press("ControlOrMeta+Enter");
    await expect(p.verdict).toHaveText("Optimal solution");
    await expect(p.output).toContainText(want);
  }
  await p.enter("% none\ncap = ;", "Data");
  await p.press("Solve");
  await expect(p.remarks).toContainText("Data, line 2");

  await p.enter("cap = 2@hour;", "Data");
  await expect(p.summary).toHaveClass("error");
  await expect(p.problems).toContainText(["Data, line 1"]);
  await expect(page.locator("#data-panel .cm-lintRange")).not.toHaveCount(0);
  await p.enter("cap = 2@kg;", "Data");
  await expect(p.summary).toHaveClass(noError);
});

test("a run can be stopped, and another started", async ({ playground: p }) => {
  await p.open();
  await p.enter(endless);
  await p.press("Solve");
  await expect(p.verdict).toHaveText("Solving…");
  await p.press("Stop");
  await expect(p.verdict).toHaveText("Stopped");
  await p.enter(endless.replaceAll("30", "3").replace("29", "2"));
  await p.press("Solve");
  await expect(p.verdict).toHaveText("The model has no solution");
});

test("a failed or stalled download of MiniZinc is reported, and tried again", async ({ playground: p, page }) => {
  await page.clock.install();
  await p.open();
  await page.route("**/minizinc.wasm.gz", (route) => route.abort());
  await p.enter(sound);
  await expect(p.summary).toHaveClass("unsure");
  await p.press("Solve");
  await expect(p.remarks).toContainText("MiniZinc could not be loaded");

  await page.route("**/minizinc.wasm.gz", () => {});
  await p.press("Solve");
  await expect(p.verdict).toHaveText("Loading MiniZinc…");
  await expect(async () => {
    await page.clock.fastForward(30_000);
    await expect(p.remarks).toContainText("nothing has arrived", { timeout: 1000 });
  }).toPass();

  await p.press("Solve");
  await expect(p.verdict).toHaveText("Loading MiniZinc…");
  await page.route("**/minizinc.wasm.gz", (route) => route.continue());
  await p.press("Stop");
  await p.press("Solve");
  await expect(p.output).toHaveText("load 1700");
  await expect(p.summary).toHaveClass("sound");
});
