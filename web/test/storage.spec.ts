import { randomBytes } from "node:crypto";
import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { sound, test } from "./playground";

const pack = (json: string) => `#model=${deflateSync(json).toString("base64url")}`;
const linkTo = (model: string) => pack(JSON.stringify({ model, data: "" }));

test("a link carries the model and its data, until they are edited", async ({ playground: p, page }) => {
  const model = `% é 😀\n${sound}`;
  await p.open();
  await p.enter("n = 3;", "Data");
  await p.enter(model);
  await p.press("Share");
  await expect(page).toHaveURL(/#model=/);
  const { hash } = new URL(page.url());
  await p.enter("int: edited;");
  await expect(page).toHaveURL(p.url);
  await page.reload();
  await expect.poll(() => p.text()).toBe("int: edited;");

  await p.open(hash);
  await expect.poll(() => p.text()).toBe(model);
  await page.getByRole("tab", { name: "Data" }).click();
  await expect(page.getByRole("textbox", { name: "Data" })).toHaveText("n = 3;");
  await p.press("Undo");
  expect(await p.text()).toBe("int: edited;");
});

test("a broken or oversized link gets a message, and the text stays", async ({ playground: p }) => {
  await p.open(linkTo(sound).slice(0, -9));
  await expect(p.alert).toContainText("broken");
  const before = await p.text();
  expect(before).toContain("constraint");
  for (const [fragment, want] of [
    ["#model=%%%", "broken"],
    ["#elsewhere", "broken"],
    [pack("null"), "broken"],
    [pack(`{"model": 1, "data": ""}`), "broken"],
    [linkTo(" ".repeat(4_000_001)), "too large"],
    [`#model=${"A".repeat(100_000)}`, "too large"],
  ] as const) {
    await p.press("Dismiss");
    await p.open(fragment);
    await expect(p.alert).toContainText(want);
    expect(await p.text()).toBe(before);
  }
  await p.enter(randomBytes(60_000).toString("base64").replace(/.{80}/g, "% $&\n"));
  await p.press("Share");
  await expect(p.alert).toContainText("too large for a link");
});

test("a model's text is never HTML", async ({ playground: p, page }) => {
  const markup = "<img id=injected src=x>";
  const name = `'${markup}'`;
  const model = `unit type mass; int@mass: limit = 1;\nvar 0..9: ${name};\nconstraint ${name} <= limit; % ${markup}\n`;
  const expectText = async (selector: string) => {
    await expect(page.locator(selector)).toContainText(markup);
    await expect(page.locator("#injected")).toHaveCount(0);
  };
  await p.open(linkTo(`${model}output ["${markup}"];`));
  await expectText("#legend");
  await p.model.locator(".unit", { hasText: markup }).first().click();
  await expectText("#reason");
  await p.press("Show erased");
  await expectText("#erased-text");
  await p.press("Solve");
  await expectText("#output");
  await p.enter(`${model}constraint assert(false, "${markup}");\ninclude "${markup}";`);
  await expectText("#problems");
  await p.press("Solve");
  await expectText("#solver-remarks");
});

test("a file that cannot be opened gets a message, which goes with the next edit", async ({ playground: p }) => {
  await p.open(linkTo(sound));
  for (const [files, want] of [
    [{ "a.mzn": " ".repeat(4_000_001) }, "too large"],
    [{ "a.mzn": Buffer.alloc(9) }, "not a text file"],
    [{ "a.mzn": ";", "b.mzn": ";" }, "one model"],
  ] as const) {
    await p.openFiles(files);
    await expect(p.alert).toContainText(want);
    expect(await p.text()).toBe(sound);
  }
  await p.enter("");
  await expect(p.alert).toHaveCount(0);
});

test("long data leaves the page in working order", async ({ playground: p, page }) => {
  await p.open();
  await p.press("Show erased");
  await p.openFiles({
    "long.mzn": `include "units.mzn";\narray[int] of int@kg: load;\noutput [show(sum(load))];`,
    "long.dzn": `load = [\n${"2,\n".repeat(150_000)}];`,
  });
  await expect(p.summary).toHaveClass("sound");
  expect(await page.locator(".cm-line").count()).toBeLessThan(1000);
  await p.enter(`load = [\n${"3,\n".repeat(150_000)}];`, "Data");
  await p.press("Solve");
  await expect(p.output).toHaveText("450000");
  await page.getByRole("tab", { name: "Data" }).click();
  await page.getByRole("textbox", { name: "Data" }).pressSequentially("\nlod = 1;");
  await expect(p.problems).toContainText(["lod"]);
});
