// What the server does on request: code actions of any kind, renaming, and going to a definition.

import { undo } from "@codemirror/commands";
import type { Text } from "@codemirror/state";
import { type EditorView, showDialog } from "@codemirror/view";
import * as lsp from "vscode-languageserver-protocol/browser";
import { edit } from "./editor";
import { hintsAt } from "./marks";
import { pick } from "./menu";
import { offerUndo, tell } from "./notice";
import { changesOf, dataDocument, positionOf, rangeOf, spanOf, textDocument } from "./protocol";
import type { Server } from "./server";
import type { Sources } from "./sources";

/** By the style that the server puts in an action's data. */
const samples: Record<string, string> = {
  inline: "`int@kg: limit;` converts between scales, and needs mzu to run",
  comments: "`int/*@kg*/: limit;` runs in any MiniZinc",
};

/** An offer is a code action, ready to be taken. */
export interface Offer {
  title: string;
  take(): Promise<void>;
}

export class Actions {
  private readonly view: EditorView;
  /** Closes the box that asks for a new name. */
  private closeBox: (() => void) | undefined;

  constructor(
    private readonly server: Server,
    private readonly sources: Sources,
  ) {
    this.view = sources.model;
  }

  async fixesFor(doc: Text, diagnostic: lsp.Diagnostic): Promise<Offer[]> {
    const context = { diagnostics: [diagnostic], only: [lsp.CodeActionKind.QuickFix] };
    const actions = await this.request(doc, diagnostic.range, context);
    // The server may add the fixes of other diagnostics at the same place.
    const isThis = ({ range, message }: lsp.Diagnostic) =>
      message === diagnostic.message && spanOf(doc, range).from === spanOf(doc, diagnostic.range).from;
    return actions.filter((action) => action.diagnostics?.some(isThis) ?? true).map((fix) => this.offer(doc, fix));
  }

  /** Writes all units, after asking for the style if the server offers several. */
  async writeUnits(anchor: HTMLElement): Promise<void> {
    const { doc } = this.view.state;
    const context = { diagnostics: [], only: ["source.writeUnits"] };
    const actions = await this.request(doc, rangeOf(doc, { from: 0, to: 0 }), context);
    const [first] = actions;
    if (!first || first.disabled) return tell(first?.disabled?.reason ?? "There is no unit left to write.");
    const styles = actions.map((action) => ({ ...action, sample: samples[action.data?.style] }));
    const action = actions.length === 1 ? first : await pick(styles, anchor.getBoundingClientRect());
    if (action) await this.offer(doc, action).take();
  }

  /** Shows all that is offered at the cursor, given the diagnostics of its line. */
  async showMenu(diagnostics: lsp.Diagnostic[]): Promise<void> {
    const { doc, selection } = this.view.state;
    const { from, to, head } = selection.main;
    const lines = rangeOf(doc, { from: doc.lineAt(from).from, to: doc.lineAt(to).to });
    const here = diagnostics.filter(
      ({ range }) => range.start.line <= lines.end.line && lines.start.line <= range.end.line,
    );
    const actions = await this.request(doc, lines, { diagnostics: here });
    if (actions.length === 0) return tell("There is no fix or other action on this line.");
    const action = await pick(actions, this.view.coordsAtPos(head) ?? this.view.dom.getBoundingClientRect());
    if (action) await this.offer(doc, action).take();
  }

  async rename(): Promise<void> {
    this.sources.tabs.reveal("model");
    const { doc, selection } = this.view.state;
    const at = { textDocument, position: positionOf(doc, selection.main.head) };
    const target = await this.server.ask(doc, lsp.PrepareRenameRequest.type, at);
    if (!target || "defaultBehavior" in target) {
      return tell("To rename a unit, put the cursor on its name or its hint.");
    }
    const { from, to } = spanOf(doc, "range" in target ? target.range : target);
    const value = "placeholder" in target ? target.placeholder : doc.sliceString(from, to);
    const newName = await this.askName(value);
    if (newName === undefined) return;
    this.requireUnchanged(doc);
    const { data } = this.sources;
    const dataDoc = data.state.doc;
    const renamed = await this.server.ask(doc, lsp.RenameRequest.type, { ...at, newName }, dataDoc);
    if (data.state.doc !== dataDoc) throw new Error("The data has changed meanwhile. Try again.");
    this.apply(doc, renamed?.changes?.[textDocument.uri]);
    const inData = renamed?.changes?.[dataDocument.uri];
    if (!inData) return;
    edit(data, changesOf(dataDoc, inData));
    offerUndo("The unit is renamed in the model and in its data.", () => [this.view, data].forEach(undo));
  }

  /** Writes the unit that a hint shows. */
  async writeHint(offset: number): Promise<void> {
    const { doc } = this.view.state;
    const hint = hintsAt(this.view.state, offset).find(({ kind }) => kind === lsp.InlayHintKind.Type);
    if (!hint) return;
    const { textEdits } = await this.server.ask(doc, lsp.InlayHintResolveRequest.type, hint);
    if (textEdits) this.apply(doc, textEdits);
    else tell("This unit cannot be written: the model has errors, or states it in another way.");
  }

  async goToDefinition(): Promise<void> {
    const { doc, selection } = this.view.state;
    const at = { textDocument, position: positionOf(doc, selection.main.head) };
    const found = await this.server.ask(doc, lsp.DefinitionRequest.type, at);
    if (lsp.Location.is(found)) this.sources.reveal(spanOf(doc, found.range));
    else tell("The cursor is on no unit that this model declares.");
  }

  /** Drops the question for a new name, whose place an edit has moved. */
  cancelRename(): void {
    this.closeBox?.();
  }

  private async askName(value: string): Promise<string | undefined> {
    this.cancelRename();
    const { close, result } = showDialog(this.view, {
      label: "New name",
      input: { name: "name", value, autocomplete: "off", autocapitalize: "off" },
      submitLabel: "Rename",
      focus: true,
      top: true,
    });
    const form = await new Promise<HTMLFormElement | null | undefined>((resolve) => {
      this.closeBox = () => resolve(undefined);
      result.then(resolve);
    });
    const name = form && new FormData(form).get("name");
    this.view.dispatch({ effects: close });
    if (form !== undefined) this.view.focus();
    return typeof name === "string" ? name.trim() : undefined;
  }

  private async request(doc: Text, range: lsp.Range, context: lsp.CodeActionContext): Promise<lsp.CodeAction[]> {
    const found = await this.server.ask(doc, lsp.CodeActionRequest.type, { textDocument, range, context });
    return (found ?? []).filter((action): action is lsp.CodeAction => !lsp.Command.is(action));
  }

  private offer(doc: Text, action: lsp.CodeAction): Offer {
    let taken = false;
    const take = async () => {
      if (taken && this.view.state.doc !== doc) return; // its button stays until the next analysis
      taken = true;
      this.requireUnchanged(doc);
      const resolved = action.edit ? action : await this.server.ask(doc, lsp.CodeActionResolveRequest.type, action);
      this.apply(doc, resolved.edit?.changes?.[textDocument.uri]);
    };
    return { title: action.title, take };
  }

  private apply(doc: Text, edits: lsp.TextEdit[] = []): void {
    this.requireUnchanged(doc);
    this.sources.tabs.reveal("model");
    edit(this.view, changesOf(doc, edits));
    this.view.focus();
  }

  private requireUnchanged(doc: Text): void {
    if (!this.view.state.doc.eq(doc)) throw new Error("The model has changed since this was offered. Try again.");
  }
}
