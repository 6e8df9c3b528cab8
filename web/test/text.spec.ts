// No text is lost.

import { expect } from "@playwright/test";
import { type Playground, test } from "./playground";

const mine = "int: mine = 1;";

function takeBack(p: Playground, title: string): Promise<string[]> {
  return p.page.getByLabel("Examples").selectOption({ label: title });
}

test.beforeEach(({ playground: p }) => p.open());

test("a file is saved as it was opened, also after a reload", async ({ playground: p, page }) => {
  const text = "% café\nint: n;\n";
  const crlf = text.replaceAll("\n", "\r\n");
  const data = Buffer.from("\ufeffn =\r\n1;");
  for (const [name, bytes] of Object.entries({
    "marked.mzn": Buffer.from(`\ufeff${crlf}`),
    "mixed.mzn": Buffer.from(text.replace("\n", "\r\n")),
    "little.mzn": Buffer.from(`\ufeff${crlf}`, "utf16le"),
    "big.mzn": Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
    "latin.txt": Buffer.from(text, "latin1"),
  })) {
    await p.openFiles({ [name]: bytes, "week 1.dzn": data });
    await expect(p.notice).toContainText(name);
    expect(await p.text()).toBe(text);
    expect(await p.save()).toEqual([name, bytes]);
  }
  await page.reload();
  expect(await p.save("Data")).toEqual(["week 1.dzn", data]);
  await p.enter("n =\n\n2;", "Data");
  expect(await p.data()).toBe("\ufeffn =\r\n\r\n2;");

  await p.enter("% 😀");
  expect(await p.save()).toEqual(["latin.txt", Buffer.from("% 😀")]);
  await expect(p.notice).toContainText("UTF-8");
});

test("undoing the opening of a file takes back its name", async ({ playground: p }) => {
  for (const name of ["a.mzn", "b.mzn"]) {
    await p.openFiles({ [name]: `% ${name}` });
    await expect(p.notice).toContainText(name);
  }
  await p.model.press("ControlOrMeta+z");
  expect(await p.save()).toEqual(["a.mzn", Buffer.from("% a.mzn")]);
});

test("opened data leaves a way back to the typed data", async ({ playground: p }) => {
  await p.enter("n = 1;", "Data");
  await p.openFiles({ "other.dzn": "n = 2;" });
  await expect(p.notice).toContainText("other.dzn");
  expect(await p.data()).toBe("n = 2;");
  await p.press("Undo");
  expect(await p.data()).toBe("n = 1;");
});

test("data waits for its model, and does not pass to the next", async ({ playground: p }) => {
  for (const [name, text, data] of [
    ["first.dzn", "n = 1;", "n = 1;"],
    ["first.mzn", "int: n;", "n = 1;"],
    ["second.mzn", "float: n;", ""],
  ] as const) {
    await p.openFiles({ [name]: text });
    await expect(p.notice).toContainText(name);
    expect(await p.data()).toBe(data);
  }
  await takeBack(p, "first.mzn + first.dzn");
  expect(await p.data()).toBe("n = 1;");
});

test("a .txt file that is dropped on the data is data", async ({ playground: p, page }) => {
  await p.enter(mine);
  await page.getByRole("tab", { name: "Data" }).click();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["n = 3;"], "numbers.txt"));
    return transfer;
  });
  await page.getByRole("textbox", { name: "Data" }).dispatchEvent("drop", { dataTransfer });
  await expect(p.notice).toContainText("numbers.txt");
  expect(await p.data()).toBe("n = 3;");
  expect(String((await p.save())[1])).toBe(mine);
});

test("an offer to undo ends with the next edit, and going back keeps the newer work", async ({
  playground: p,
  page,
}) => {
  await p.enter(mine);
  await page.getByLabel("Examples").selectOption({ index: 2 });
  await expect(p.notice).toContainText("Undo");
  await p.enter("int: newer;");
  await expect(p.notice).toBeEmpty();
  await takeBack(p, mine);
  expect(await p.text()).toBe(mine);
  await takeBack(p, "int: newer; + DISH = {Stock, Risotto, Greens");
  expect(await p.text()).toBe("int: newer;");
});

test("a text that an example replaced outlives sharing and reloading", async ({ playground: p, page }) => {
  await p.enter(mine);
  await page.getByLabel("Examples").selectOption({ index: 2 });
  await p.press("Share");
  await expect(page).toHaveURL(/#model=/);
  await page.reload();
  await expect.poll(() => p.text()).toContain("DISH");
  await takeBack(p, mine);
  expect(await p.text()).toBe(mine);
});

test("a full storage is reported, before a reload and after it", async ({ playground: p, page }) => {
  await p.enter(mine);
  await page.reload();
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        sessionStorage.setItem("x", (sessionStorage.getItem("x") ?? "") + "x".repeat(size));
      } catch {
        // Half as much may fit.
      }
    }
  });
  await p.enter(`% ${"newer ".repeat(50)}`);
  await expect(page.locator("#unkept")).toBeVisible();
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.accept());
  await Promise.all([asked, page.reload()]);
  await expect(p.alert).toContainText("older");
  expect(await p.text()).toBe(mine);
});
