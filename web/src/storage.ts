// Where the editors' text comes from and goes to: examples, files, links and the draft.
// All that takes its place goes through replace, which keeps the old text in the menu.

import { byId } from "./dom";
import { readDraft, writeDraft } from "./draft";
import { plainForm } from "./encoding";
import { examples, isExample } from "./examples";
import { dataName, readFiles, saveFile } from "./files";
import { fragmentOf, projectOf } from "./link";
import { attempt, complain, offerUndo, tell } from "./notice";
import { type Project, sameText } from "./project";
import type { Sources } from "./sources";

const maxTitle = 30;

function titleOf({ model, data, files }: Project): string {
  const start = (text: string) => /[^\s%/*].*/.exec(text)?.[0].slice(0, maxTitle);
  const names = [files?.model?.name ?? start(model), files?.data?.name ?? start(data)];
  return names.filter(Boolean).join(" + ");
}

export class Storage {
  private readonly menu = byId("examples", HTMLSelectElement);
  private readonly replacedGroup = byId("replaced", HTMLOptGroupElement);
  private readonly unkept = byId("unkept", HTMLElement);
  /** The latest first. */
  private replaced: Project[] = [];
  /** What the link in the address bar holds. */
  private linked: Project | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly onReplace: () => void,
  ) {
    this.replacedGroup.before(...examples.map(({ title }) => new Option(title)));
    this.menu.addEventListener("change", () => {
      const chosen = [...examples, ...this.replaced][this.menu.selectedIndex - 1];
      if (chosen) this.replace(chosen);
    });
    byId("share", HTMLButtonElement).addEventListener(
      "click",
      attempt(() => this.share()),
    );
    byId("save", HTMLButtonElement).addEventListener("click", () => this.save());
    addEventListener("hashchange", () => this.followLink().catch(complain));
    addEventListener("pagehide", () => this.remember());
    addEventListener("beforeunload", (event) => {
      this.remember();
      if (!this.unkept.hidden) event.preventDefault();
    });
    this.acceptFiles();
  }

  /** Fills the editors from the link, or else the draft, or else the first example. */
  async restore(): Promise<void> {
    const { present, replaced, isComplete } = readDraft();
    this.sources.set(present ?? examples[0]);
    this.setReplaced(replaced);
    if (!isComplete)
      complain("The browser's storage was full, so the text from before the reload may be an older one.");
    await this.followLink().catch(complain);
  }

  /** Keeps the draft, the menu and the address true to the editors. */
  remember(): void {
    const present = this.sources.get();
    this.menu.selectedIndex = 1 + examples.findIndex((example) => sameText(example, present));
    if (this.linked && !(sameText(this.linked, present) && this.linked.solver === present.solver)) {
      this.linked = undefined;
      history.replaceState(null, "", location.pathname + location.search);
    }
    const isKept = writeDraft({ present, replaced: this.replaced });
    this.unkept.hidden = isKept || (isExample(present) && this.replaced.length === 0);
  }

  private replace(project: Project, news?: string): void {
    const old = this.sources.get();
    this.sources.set(project);
    const now = this.sources.get();
    const losesText = !sameText(old, now) && !isExample(old);
    const others = this.replaced.filter((other) => !sameText(other, now) && !sameText(other, old));
    this.setReplaced(losesText ? [old, ...others] : others);
    this.onReplace();
    this.remember();
    if (losesText) {
      offerUndo(`${news ?? "Your text has been replaced."} The old text is in the menu of examples.`, () =>
        this.replace(old),
      );
    } else if (news) tell(news);
  }

  private setReplaced(projects: Project[]): void {
    this.replaced = projects;
    this.replacedGroup.hidden = projects.length === 0;
    this.replacedGroup.replaceChildren(...projects.map((project) => new Option(titleOf(project))));
  }

  private async followLink(): Promise<void> {
    if (!location.hash) return;
    this.linked = undefined;
    const linked = await projectOf(location.hash);
    const present = this.sources.get();
    // After a reload, the draft knows the names of the files that the link was made of.
    this.replace({ solver: "", ...linked, files: sameText(linked, present) ? present.files : {} });
    this.linked = this.sources.get();
  }

  private async share(): Promise<void> {
    const { model, data, solver } = this.sources.get();
    history.replaceState(null, "", await fragmentOf({ model, data, solver }));
    this.linked = { model, data, solver };
    try {
      await navigator.clipboard.writeText(location.href);
      tell("The link is copied. It holds the model and its data.");
    } catch {
      tell("The link is in the address bar. It holds the model and its data.");
    }
  }

  private save(): void {
    const project = this.sources.get();
    const part = this.sources.shown;
    saveFile(project[part], project.files?.[part] ?? plainForm(part === "data" ? dataName(project.data) : "model.mzn"));
  }

  private async open(chosen: File[]): Promise<void> {
    const read = await readFiles(chosen, this.sources.shown);
    const old = this.sources.get();
    const opened = `Opened ${chosen.map(({ name }) => name).join(" and ")}`;
    if (read.model === undefined) {
      this.replace({ ...old, ...read, files: { ...old.files, ...read.files } }, `${opened} as the data.`);
      this.sources.tabs.show("data");
      return;
    }
    // Data belongs to the model beside it, unless it was brought in ahead of its own.
    const awaitsModel =
      old.model.trim() === "" || (old.files?.data && examples.some(({ model }) => model === old.model));
    if (read.data !== undefined || old.data === "") {
      this.replace({ model: "", data: "", ...read }, `${opened}.`);
    } else if (awaitsModel) {
      this.replace({ ...old, ...read, files: { ...old.files, ...read.files } }, `${opened}, and kept the data.`);
    } else {
      this.replace({ model: "", data: "", ...read }, `${opened}, and cleared the last model's data.`);
    }
  }

  private acceptFiles(): void {
    const open = attempt(async (files: FileList | null) => {
      if (files?.length) await this.open([...files]);
    });
    const input = byId("files", HTMLInputElement);
    byId("open", HTMLButtonElement).addEventListener("click", () => input.click());
    input.addEventListener("change", () => {
      open(input.files);
      input.value = ""; // so that the same file can be opened again
    });
    const intercept = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      if (event.type === "drop") open(event.dataTransfer.files);
    };
    addEventListener("dragover", intercept, { capture: true });
    addEventListener("drop", intercept, { capture: true });
  }
}
