import { expect } from "@playwright/test";
import { faulty, noError, sound, test } from "./playground";

test.beforeEach(({ playground: p }) => p.open());

test("a problem offers its fixes in the list, on hover and by keyboard", async ({ playground: p, page }) => {
  const name = "'<b>limit</b>'"; // a title is text, and never HTML
  const model = faulty.replace("limit", name);
  const fixes = p.problems.first().locator(".fixes button");
  const expectFixedThenUndo = async (right: string) => {
    await expect(p.summary).toHaveClass(noError);
    expect(await p.text()).toBe(model.replace("<= shift", `<= ${right}`));
    await p.model.press("ControlOrMeta+z");
    await expect(fixes.first()).toContainText(name);
  };
  await p.enter(model);
  await fixes.filter({ hasText: name }).dblclick();
  await expect(p.summary).toHaveClass(noError);
  await expect(p.alert).toHaveCount(0);
  await expectFixedThenUndo(name);

  await p.model.locator(".cm-lintRange").first().hover();
  await page.locator(".cm-tooltip .cm-diagnosticAction").last().click();
  await expectFixedThenUndo("shift@!kg");

  await page.keyboard.press("ControlOrMeta+.");
  await expect(page.getByRole("dialog").getByRole("button").first()).toBeFocused();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await expectFixedThenUndo("shift@!kg");
});

test("a unit is renamed, or the refusal is shown", async ({ playground: p, page }) => {
  const rename = async (name: string) => {
    await p.model.press("ControlOrMeta+Home");
    for (const key of ["ArrowDown", ...Array.from("int@k", () => "ArrowRight"), "F2"]) await p.model.press(key);
    await expect(page.getByLabel("New name")).toHaveValue("kg");
    await page.keyboard.type(name);
    await page.keyboard.press("Enter");
  };
  await p.enter(sound);
  await rename("tonne");
  await expect(p.alert).toContainText("conversion");
  await rename("kilogram");
  await expect.poll(() => p.text()).toContain("int@kilogram: limit");
});

test("there is one box for a new name, and an edit closes it", async ({ playground: p, page }) => {
  await p.enter(sound);
  for (const unit of ["kg", "gram"]) {
    await p.goToUnit(unit);
    await p.model.press("F2");
    await expect(page.getByLabel("New name").last()).toHaveValue(unit);
    await expect(page.getByLabel("New name")).toHaveCount(1);
  }
  await p.enter(faulty);
  await expect(page.getByLabel("New name")).toHaveCount(0);
});

test("an edit that is out of sight is scrolled to", async ({ playground: p }) => {
  await p.enter(faulty.replace("constraint", `${"\n".repeat(200)}constraint`));
  await p.model.press("ControlOrMeta+Home");
  await p.problems.locator(".fixes button", { hasText: "limit" }).click();
  await expect(p.model.locator(".cm-line", { hasText: "load <= limit" })).toBeInViewport();
});

test("a phone has controls to rename, undo and redo", async ({ playground: p, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await p.enter(sound);
  await p.goToUnit("kg");
  await page.getByRole("button", { name: "Rename the unit" }).click();
  await page.getByLabel("New name").fill("kilogram");
  await p.press("Rename");
  await expect.poll(() => p.text()).toContain("@kilogram");
  await p.press("Undo the last edit");
  expect(await p.text()).toBe(sound);
  await p.press("Redo the last edit");
  expect(await p.text()).toContain("@kilogram");
});

test("a unit is renamed in the data too, and both are undone together", async ({ playground: p, page }) => {
  const [model, data] = ["unit type box;\nint@box: stock;", "stock = 3@box;"];
  await p.enter(data, "Data");
  await p.enter(model);
  await p.goToUnit("box");
  await p.model.press("F2");
  await page.getByLabel("New name").fill("crate");
  await page.keyboard.press("Enter");
  await expect.poll(() => p.text()).toBe(model.replaceAll("box", "crate"));
  expect(await p.data()).toBe("stock = 3@crate;");
  await p.press("Undo");
  expect([await p.data(), String((await p.save())[1])]).toEqual([data, model]);
});

test("a hint gives its reason, is written by a double click, and can be renamed", async ({ playground: p, page }) => {
  await p.enter(sound);
  await expect(p.hints).toHaveText(["@gram", "×1000"]);
  await p.hints.last().hover();
  await expect(page.locator(".cm-tooltip")).toContainText("×1000");
  await page.mouse.move(0, 0);
  await p.hints.first().click();
  await expect(page.locator("#reason")).toContainText("constraint spare >= 300@gram;");
  await p.hints.first().dblclick();
  await expect.poll(() => p.text()).toBe(sound.replace("int: spare", "int@gram: spare"));

  await p.enter("int: rest = 5; var 0..9: nap; constraint nap <= rest;");
  await expect(p.hints).toHaveCount(2);
  await p.hints.first().click();
  await p.model.press("F2");
  await page.getByLabel("New name").fill("minute");
  await page.keyboard.press("Enter");
  await expect.poll(() => p.text()).toContain("int@minute: rest");
});

test("a unit is completed, and leads to its declaration", async ({ playground: p, page }) => {
  await p.enter("unit type crate;\nint@crate: a;\nint");
  await page.keyboard.type("@tonn");
  await page.getByRole("option", { name: /^tonne/ }).click();
  await page.keyboard.type(": b;");
  expect(await p.text()).toBe(`include "units.mzn";\nunit type crate;\nint@crate: a;\nint@tonne: b;`);
  await p.goToUnit("crate");
  await p.model.press("F12");
  await expect.poll(() => page.evaluate(() => getSelection()?.toString())).toBe("crate");
});

test("writing units says what was left open", async ({ playground: p, page }) => {
  await page.getByRole("button", { name: "Write units" }).dblclick();
  await page.getByRole("dialog").getByRole("button").first().click();
  await expect(p.notice).toContainText(/\d of 7.*price/);
  await expect(p.alert).toHaveCount(0);
});
