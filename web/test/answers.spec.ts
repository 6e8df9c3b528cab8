// No wrong answer is stated as fact.

import { expect } from "@playwright/test";
import { endless, sound, test } from "./playground";

const gecode = "Gecode (unreliable)";

test.beforeEach(({ playground: p }) => p.open());

test("a subcircuit is found, and the solver that overlooks it proves nothing", async ({ playground: p }) => {
  await p.enter(`include "subcircuit.mzn";
array[1..4] of var 1..4: next;
constraint subcircuit(next) /\\ next[4] = 1;`);
  await p.press("Solve");
  await expect(p.verdict).toHaveText("Solution found");
  await p.solveWith(gecode);
  await expect(p.verdict).toHaveText("No solution found, but there may be one");
});

test("floats go to a solver that has them", async ({ playground: p, page }) => {
  await p.enter("var 0.0..10.0: x; var 0..5: n; constraint x + n <= 7.5; solve maximize x;");
  await p.press("Solve");
  await expect(p.verdict).toHaveText("Optimal solution");
  await expect(p.output).toContainText("x = 7.5;");
  await expect(page.locator("#detail")).toContainText("HiGHS");
  await p.solveWith("Chuffed");
  await expect(p.remarks).toContainText("Chuffed cannot solve a model with float variables");
});

test("a number past 32 bits goes to a solver that holds it, or to none", async ({ playground: p }) => {
  const model = `include "units.mzn";
var (0..9000)@tonne: a;
var (1..9)@gram: b;
constraint a + b <= 5000@tonne;
solve maximize a;`;
  await p.enter(model);
  await p.press("Solve");
  await expect(p.verdict).toHaveText("Optimal solution");
  await expect(p.output).toContainText("a = 4999;");
  for (const solver of ["Chuffed", "COIN-BC", gecode]) {
    await p.solveWith(solver);
    await expect(p.remarks).toContainText("5,000,000,000");
    await expect(p.output).toBeEmpty();
  }
  await p.enter("var 0..9007199254740993: a; solve maximize a;");
  await p.solveWith("Automatic");
  await expect(p.verdict).toHaveText("Not solved");
});

test("a solver's own bound on a variable is not taken for the model's", async ({ playground: p }) => {
  await p.enter("var int: a; var int: b; constraint a = b * 1000 /\\ b >= 600000; solve minimize a;");
  await p.press("Solve");
  await expect(p.output).toContainText("a = 600000000;");
  await p.solveWith("Chuffed");
  await expect(p.verdict).toHaveText("No solution found, but there may be one");
  await expect(p.remarks).toContainText("500,000,000");
});

test("a solver that fails for want of bounds is followed by another", async ({ playground: p }) => {
  await p.enter(`include "table.mzn"; array[1..2] of var int: x; constraint table(x, [| 1, 2 | 3, 4 |]) /\\ x[1] > 1;`);
  await p.press("Solve");
  await expect(p.verdict).toHaveText("Solution found");
  await expect(p.output).toContainText("[3, 4]");
});

test("mzu's warnings stand beside a solution", async ({ playground: p, page }) => {
  await p.press("Solve");
  await expect(p.verdict).toHaveText("Optimal solution");
  await expect(page.locator("#unit-warnings .warning")).toContainText("Line 17");
});

test("an error is shown after any number of messages", async ({ playground: p }) => {
  await p.enter(`constraint forall(i in 1..300)(trace("step \\(i)\\n", assert(i < 300, "the last straw")));`);
  await p.press("Solve");
  await expect(p.verdict).toHaveText("MiniZinc reports an error");
  await expect(p.remarks.locator(".error")).toContainText("the last straw");
  await expect(p.remarks).toContainText("messages left out");
});

test("a line inside a message is the written one", async ({ playground: p }) => {
  await p.enter(`unit type a;\nunit type b;\nfunction int: f(int: x) = 1;\nfunction int: f(int: x) = 2;`);
  await p.press("Solve");
  await expect(p.remarks).toContainText(/Line 4.*defined in line 3/);
});

test("a run ends with its model, and with its solver", async ({ playground: p, page }) => {
  for (const [menu, index] of [
    ["Solver", 2],
    ["Examples", 2],
  ] as const) {
    await p.enter(endless);
    await p.press("Solve");
    await expect(p.verdict).toHaveText(/Compiling…|Solving…/);
    await page.getByLabel(menu).selectOption({ index });
    await expect(page.locator("#solve")).toHaveText("Solve");
    await expect(page.locator(".progress p")).toHaveText("");
  }
});

test("the solver outlives a reload, and travels in a link", async ({ playground: p, page }) => {
  await p.enter(sound);
  await page.getByRole("tab", { name: "Solution" }).click();
  await page.getByLabel("Solver").selectOption("highs");
  await page.reload();
  await expect(page.locator("#solver")).toHaveValue("highs");
  await p.press("Share");
  await expect(page).toHaveURL(/#model=/);
  const other = await page.context().newPage();
  await other.goto(page.url());
  await expect(other.locator("#solver")).toHaveValue("highs");
});
