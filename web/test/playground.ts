// The fixture of all tests: the built playground, in a subfolder of a plain file server.
// The tests rely on no name that inference invents and on no wording of the engine's.

import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

const folder = "/some/folder/";
const built = new URL("../../dist/playground/", import.meta.url);
const types: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

export class Playground {
  readonly requests: string[] = [];
  readonly model: Locator;
  readonly summary: Locator;
  readonly problems: Locator;
  readonly hints: Locator;
  readonly verdict: Locator;
  readonly output: Locator;
  readonly remarks: Locator;
  readonly alert: Locator;
  readonly notice: Locator;

  constructor(
    readonly page: Page,
    readonly url: string,
  ) {
    this.model = page.getByRole("textbox", { name: "Model" });
    this.summary = page.locator("#summary");
    this.problems = page.locator("#problems > li");
    this.hints = page.locator(".hint");
    this.verdict = page.locator("#verdict");
    this.output = page.locator("#output");
    this.remarks = page.locator("#solver-remarks");
    this.notice = page.locator("#notice");
    this.alert = page.getByRole("alert");
  }

  /** Opens the page, and waits for the units of its first model. */
  async open(fragment = ""): Promise<void> {
    await this.page.goto(this.url + fragment);
    await expect(this.page.locator("#legend > *")).not.toHaveCount(0);
  }

  async press(name: string): Promise<void> {
    await this.page.getByRole("button", { name, exact: true }).click();
  }

  async enter(text: string, tab: "Model" | "Data" = "Model"): Promise<void> {
    await this.page.getByRole("tab", { name: tab }).click();
    await this.page.getByRole("textbox", { name: tab }).press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async solveWith(solver: string): Promise<void> {
    await this.page.getByRole("tab", { name: "Solution" }).click();
    await this.page.getByLabel("Solver").selectOption({ label: solver });
    await this.press("Solve");
  }

  async openFiles(files: Record<string, string | Buffer>): Promise<void> {
    const chosen = Object.entries(files).map(([name, content]) => ({
      name,
      mimeType: "",
      buffer: Buffer.from(content),
    }));
    await this.page.locator("#files").setInputFiles(chosen);
  }

  /** Returns the name and the bytes that Save gives. */
  async save(tab: "Model" | "Data" = "Model"): Promise<[string, Buffer]> {
    await this.page.getByRole("tab", { name: tab }).click();
    const [saved] = await Promise.all([this.page.waitForEvent("download"), this.press("Save")]);
    return [saved.suggestedFilename(), await readFile(await saved.path())];
  }

  async data(): Promise<string> {
    return String((await this.save("Data"))[1]);
  }

  /** Puts the cursor in the first place where the model names this unit. */
  async goToUnit(unit: string): Promise<void> {
    await this.model.locator(".unit").getByText(unit, { exact: true }).first().click();
    await this.page.mouse.move(0, 0); // its tooltip would cover the next line
  }

  /** Returns the lines of the model that are in sight, without hints. */
  text(): Promise<string> {
    return this.model.evaluate((content) => {
      const copy = content.cloneNode(true) as Element;
      for (const hint of copy.querySelectorAll(".hint")) hint.remove();
      return Array.from(copy.querySelectorAll(".cm-line"), (line) => line.textContent).join("\n");
    });
  }
}

export const test = base.extend<{ playground: Playground }, { origin: string }>({
  origin: [
    async ({ browser: _ }, use) => {
      const server = createServer(({ url = "" }, response) => {
        const name = url.startsWith(folder) ? url.slice(folder.length) || "index.html" : "missing";
        readFile(new URL(name, built)).then(
          (file) => response.setHeader("Content-Type", types[extname(name)] ?? "application/octet-stream").end(file),
          () => response.writeHead(404).end(),
        );
      });
      await once(server.listen(0, "127.0.0.1"), "listening");
      await use(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
      server.close();
    },
    { scope: "worker" },
  ],

  /** Fails a test in which the page throws, breaks its security policy or asks for more than its own files. */
  playground: async ({ page, origin }, use) => {
    const playground = new Playground(page, origin + folder);
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.text().includes("Content Security") && faults.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      playground.requests.push(url);
      const isOwnFile = url.startsWith(playground.url) && !url.includes("?") && request.method() === "GET";
      if (!isOwnFile && !/^(blob|data):/.test(url)) faults.push(`request for ${url}`);
    });
    await use(playground);
    expect(faults).toEqual([]);
  },
});

/** The classes of the summary of a model that has no error. */
export const noError = /sound|warning/;

export const sound = `include "units.mzn";
int@kg: limit = 2;
var 0..5000@gram: load;
var int: spare = limit - load;
constraint spare >= 300@gram;
solve maximize load;
output ["load \\(load)"];`;

/** Pigeons, one more than there are holes. */
export const endless = `array[1..30] of var 1..29: hole;
constraint forall(a, b in 1..30 where a < b)(hole[a] != hole[b]);`;

export const faulty = `include "units.mzn";
int@kg: limit = 2;
int@hour: shift = 8;
var 0..9@kg: load;
constraint load <= shift;`;
