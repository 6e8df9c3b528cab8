import { expect } from "@playwright/test";
import { faulty, sound, test } from "./playground";

test("the first example has a bug, which one click mends", async ({ playground: p, page }) => {
  await p.open();
  const written = await p.text();
  expect(written).not.toContain("@");
  await expect(p.summary).toHaveClass("warning");
  await expect(page.locator(".cm-line:has(.cm-lintRange)", { hasText: "<= max_weight" })).toBeVisible();
  await expect(p.hints).not.toHaveCount(0);
  await expect(page.locator("#open-hints")).toBeVisible();
  expect(p.requests.filter((url) => url.includes("minizinc"))).toEqual([]);

  await p.problems.locator(".fixes button").first().click();
  await expect.poll(() => p.text()).toBe(written.replace("price[c]) <=", "weight[c]) <="));
  await expect(p.summary).toHaveClass("sound");
  await expect(p.problems).toHaveCount(0);
});

test("a misspelt name is a problem, in the model or in the data", async ({ playground: p, page }) => {
  await p.open();
  await p.enter(sound.replace("spare >=", "spar >="));
  await expect(p.problems).toContainText(["Line 5"]);
  await expect(p.summary).toHaveClass("error");
  await p.model.locator(".cm-lintRange").getByText("spar", { exact: true }).hover();
  await expect(page.locator(".cm-tooltip code")).toContainText(["spar", "spare"]);
  await expect(page.locator(".cm-tooltip")).not.toContainText("`");
  await p.enter(sound);
  await expect(p.summary).toHaveClass("sound");
  await p.enter("limt = 3;", "Data");
  await expect(p.problems).toContainText(["Data, line 1"]);
});

test("the help on a missing file names no flag", async ({ playground: p }) => {
  await p.open();
  await p.enter(`include "mine.mzn";`);
  await expect(p.problems.locator(".advice")).toContainText("paste");
  await expect(p.problems.locator(".advice")).not.toContainText("-I");
});

test("hints, colours and reasons follow the typing", async ({ playground: p, page }) => {
  await p.open();
  await p.enter(`${faulty.replace("<= shift", "<= limit")}\n/* 😀 */ var int: spare;\nconstraint spare <= `);
  await page.keyboard.type("shift;");
  await expect(p.hints).toHaveText(["@hour"]);

  const named = (name: string) => p.model.locator(".unit").getByText(name, { exact: true }).last();
  const colour = (name: string) => named(name).evaluate((mark) => getComputedStyle(mark).backgroundColor);
  await expect(named("spare")).toBeVisible();
  expect(await colour("spare")).toBe(await colour("shift"));
  expect(await colour("spare")).not.toBe(await colour("load"));

  await named("spare").hover();
  await expect(page.locator(".cm-tooltip")).toContainText("constraint spare <= shift;");
  await page.keyboard.press("ArrowLeft");
  await expect(page.locator("#reason")).toContainText("hour");

  await page.locator("#legend").getByRole("button", { name: "hour" }).click();
  await expect(p.model.locator(".chosen")).toHaveText(["hour", "shift", "spare", "spare", "shift"]);
});

test("an error leads to its place, and stops writing, erasing and solving", async ({ playground: p, page }) => {
  await p.open();
  await p.enter(faulty);
  await expect(p.summary).toHaveClass("error");
  await p.problems.getByRole("button", { name: "Line 5" }).first().click();
  await expect(p.model).toBeFocused();
  expect("load <= shift").toContain(await page.evaluate(() => getSelection()?.toString() || "nothing"));

  await p.press("Write units");
  await expect(page.locator("#notice")).toContainText("error");
  await p.press("Show erased");
  await expect(page.locator("#erased-remarks")).toContainText("Line 5");
  await p.press("Solve");
  await expect(p.verdict).toContainText("Not solved");
  await p.enter(sound);
  await expect(p.verdict).toBeEmpty();
  await expect(p.remarks).toBeEmpty();
});

for (const [style, choice, mark] of [
  ["inline", 0, /int@/],
  ["comment", 1, /int\/\*@/],
] as const) {
  test(`units written in ${style} style erase back, and are undone in one step`, async ({ playground: p, page }) => {
    await p.open();
    await page.getByLabel("Examples").selectOption({ index: 2 });
    const plain = await p.text();
    await p.press("Write units");
    await page.getByRole("dialog").getByRole("button").nth(choice).getByText(mark).click();
    await expect.poll(() => p.text()).toMatch(mark);

    await p.press("Show erased");
    await expect(page.locator("#erased-text .cm-line")).toHaveText(plain.split("\n"));
    await p.model.press("ControlOrMeta+z");
    expect(await p.text()).toBe(plain);
  });
}

test("the erased text has the conversions, and follows the model", async ({ playground: p, page }) => {
  await p.open();
  await p.press("Show erased");
  await p.enter(sound);
  const erased = page.getByRole("textbox", { name: "Erased text" });
  await expect(erased).toContainText("1000");
  await expect(erased).not.toContainText("@");
});

test("every kind of unit is highlighted", async ({ playground: p }) => {
  await p.open();
  await p.enter(
    `int@extent(m): a; int@(kg/(m^2)): b = c@!coord($u); int/*@kg*/: d; % e@f\nstring: s = "g@h \\(i@kg)";`,
  );
  await expect
    .poll(async () => (await p.model.locator(".tok-typeName").allTextContents()).join(""))
    .toBe("@extent(m)@(kg/(m^2))@!coord($u)/*@kg*/@kg");
});

test("mzu starts again after a crash", async ({ playground: p, page }) => {
  await p.open();
  await page.workers()[0]?.evaluate(() => reportError(new Error("out of memory")));
  await p.enter(sound);
  await expect(p.hints.first()).toHaveText("@gram");
});

test("a failed download is reported, and tried again", async ({ playground: p, page }) => {
  await page.route("**/mzu.wasm.gz", (route) => route.fulfill({ status: 404 }));
  await p.open();
  await expect(p.problems).toContainText("mzu could not be loaded");
  await page.unrouteAll();
  await p.enter(sound);
  await expect(p.hints.first()).toHaveText("@gram");
});
