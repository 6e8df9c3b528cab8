// Errors and warnings with their fixes, in the editor and in a list beside it.

import { type Diagnostic as Mark, setDiagnostics } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import {
  type Diagnostic,
  type DiagnosticRelatedInformation,
  DiagnosticSeverity,
  type Range,
} from "vscode-languageserver-protocol/browser";
import type { Actions, Offer } from "./actions";
import { button, byId, count, element, prose } from "./dom";
import { partOf } from "./files";
import { attempt, messageOf } from "./notice";
import type { Part } from "./project";
import { type Fault, type Severity, type Span, spanOf } from "./protocol";
import type { Sources } from "./sources";

/** More would only slow the page. The editor marks the others, and has their fixes at the cursor. */
const maxListed = 30;
const maxMarked = 1000;
const maxQuote = 40;

/** How long the last summary may stand for a text that has changed, in milliseconds. */
const patience = 700;

function severityOf({ severity }: Diagnostic): Severity {
  return (severity ?? DiagnosticSeverity.Error) === DiagnosticSeverity.Error ? "error" : "warning";
}

/** Returns the message and its advice. The server's advice on a missing file is for those who have folders. */
function linesOf({ message, code }: Diagnostic): string[] {
  const lines = (typeof message === "string" ? message : message.value).split("\n");
  if (code !== "missing-include") return lines;
  return [lines[0] ?? "", "help: the playground has one model file; paste the included text in place of this line"];
}

function markOf(span: Span, severity: Severity, message: string, offers: Offer[] = []): Mark {
  const renderMessage = () => element("span", "", ...prose(message));
  const actions = offers.map(({ title, take }) => ({ name: title.replaceAll("`", ""), apply: attempt(take) }));
  return { ...span, severity, message, renderMessage, actions };
}

/** How far MiniZinc has come with the names and types, which mzu does not check. */
export type TypeCheck = "due" | "done" | "impossible";

/** The summaries of a model without a known problem, by their class. */
const allClear: Record<TypeCheck, [string, string]> = {
  due: ["busy", "Checking names and types…"],
  done: ["sound", "No problems found"],
  impossible: ["unsure", "Units agree. Names and types are unchecked, as MiniZinc could not run"],
};

/** Returns the text that a note is about, unless it is long or the note starts with it. */
function quoteFor(doc: Text, { location, message }: DiagnosticRelatedInformation): HTMLElement | "" {
  const { from, to } = spanOf(doc, location.range);
  const text = to - from > maxQuote ? "" : doc.sliceString(from, to);
  return message.startsWith(text) ? "" : element("code", "", text);
}

export class Problems {
  diagnostics: Diagnostic[] = [];

  private readonly summary = byId("summary", HTMLElement);
  private readonly list = byId("problems", HTMLElement);
  private readonly view: EditorView;
  /** The text that the diagnostics are about. */
  private doc: Text | undefined;
  private fixes: Offer[][] = [];
  private faults: Fault[] = [];
  private faultItems: HTMLElement[] = [];
  private typeCheck: TypeCheck = "due";
  private timer: number | undefined;

  constructor(
    private readonly sources: Sources,
    private readonly actions: Actions,
  ) {
    this.view = sources.model;
  }

  get areIncomplete(): boolean {
    return !this.doc || this.typeCheck === "impossible";
  }

  /** Notes that the model or its data has changed. */
  expect(): void {
    this.typeCheck = "due";
    if (this.summary.className === "busy") return;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.setSummary("busy", "Checking…"), patience);
  }

  async show(doc: Text, diagnostics: Diagnostic[]): Promise<void> {
    const outdated = () => this.view.state.doc !== doc;
    if (outdated()) return;
    this.doc = doc;
    this.diagnostics = diagnostics;
    this.fixes = [];
    this.summarise();
    const listed = diagnostics
      .slice(0, maxListed)
      .map((diagnostic) => ({ diagnostic, item: this.item(doc, diagnostic) }));
    this.list.replaceChildren(...this.faultItems, ...listed.map(({ item }) => item));
    if (diagnostics.length > maxListed) {
      this.list.append(element("li", "quiet", `The editor marks ${diagnostics.length - maxListed} more.`));
    }
    this.mark();

    const fixes: Offer[][] = [];
    for (const { diagnostic, item } of listed) {
      const offers = await this.actions.fixesFor(doc, diagnostic);
      if (outdated()) return;
      fixes.push(offers);
      if (offers.length === 0) continue;
      item.append(element("div", "fixes", ...offers.map(({ title, take }) => button("", title, attempt(take)))));
    }
    this.fixes = fixes;
    if (fixes.some((offers) => offers.length > 0)) this.mark();
  }

  /** Shows what the language server does not see: the faults that the data brings, and MiniZinc's. */
  showFaults(all: Fault[], typeCheck: TypeCheck): void {
    const said = new Set(this.diagnostics.map((diagnostic) => linesOf(diagnostic)[0]));
    const faults = all.filter(({ file, message }) => partOf(file) === "data" || !said.has(message));
    const changes = faults.length + this.faults.length > 0;
    this.faults = faults;
    this.typeCheck = typeCheck;
    this.summarise();
    if (!changes) return;
    for (const item of this.faultItems) item.remove();
    this.faultItems = faults.slice(0, maxListed).map((fault) => {
      const heading = element("p", "heading", element("b", "", fault.severity), this.sources.linkTo(fault));
      return element("li", fault.severity, heading, element("p", "message", ...prose(fault.message)));
    });
    this.list.prepend(...this.faultItems);
    this.mark();
  }

  /** Says why there is no analysis. */
  fail(error: unknown): void {
    this.doc = undefined;
    this.diagnostics = [];
    this.showFaults([], "due");
    this.view.dispatch(setDiagnostics(this.view.state, []));
    this.setSummary("error", "Not checked");
    this.list.replaceChildren(element("li", "error", element("p", "message", messageOf(error))));
  }

  private summarise(): void {
    if (this.doc !== this.view.state.doc) return;
    const severities = [...this.diagnostics.map(severityOf), ...this.faults.map(({ severity }) => severity)];
    const errors = severities.filter((severity) => severity === "error").length;
    const warnings = severities.length - errors;
    const counts = [errors && count(errors, "error"), warnings && count(warnings, "warning")]
      .filter(Boolean)
      .join(", ");
    if (counts) this.setSummary(errors > 0 ? "error" : "warning", counts);
    else this.setSummary(...allClear[this.typeCheck]);
  }

  /** Leaves an unchanged summary alone, so that a screen reader does not repeat it. */
  private setSummary(className: string, text: string): void {
    clearTimeout(this.timer);
    this.summary.className = className;
    if (this.summary.textContent !== text) this.summary.textContent = text;
  }

  private mark(): void {
    const marksIn = (part: Part) =>
      this.faults
        .filter(({ file, line }) => line > 0 && partOf(file) === part)
        .slice(0, maxMarked)
        .map((fault) => markOf(this.sources.spanOf(fault), fault.severity, fault.message));
    const { data } = this.sources;
    data.dispatch(setDiagnostics(data.state, marksIn("data")));
    const { doc } = this.view.state;
    if (doc !== this.doc) return;
    const marks = this.diagnostics.map((diagnostic, i) =>
      markOf(spanOf(doc, diagnostic.range), severityOf(diagnostic), linesOf(diagnostic).join("\n"), this.fixes[i]),
    );
    this.view.dispatch(setDiagnostics(this.view.state, [...marks, ...marksIn("model")]));
  }

  private item(doc: Text, diagnostic: Diagnostic): HTMLElement {
    const link = (range: Range) =>
      button("link", `Line ${range.start.line + 1}`, () => this.sources.reveal(spanOf(doc, range)));
    const severity = severityOf(diagnostic);
    const [message = "", ...advice] = linesOf(diagnostic);
    const notes = (diagnostic.relatedInformation ?? []).map((note) =>
      element("p", "note", link(note.location.range), element("span", "", quoteFor(doc, note), ...prose(note.message))),
    );
    const code = element("code", "", String(diagnostic.code ?? ""));
    return element(
      "li",
      severity,
      element("p", "heading", element("b", "", severity), link(diagnostic.range), code),
      element("p", "message", ...prose(message)),
      ...notes,
      ...advice.map((line) => element("p", "advice", ...prose(line))),
    );
  }
}
