// The names of units, offered while one is typed.

import { autocompletion, type Completion, type CompletionSource } from "@codemirror/autocomplete";
import type { Extension, Text } from "@codemirror/state";
import { type CompletionItem, CompletionRequest } from "vscode-languageserver-protocol/browser";
import { changesOf, positionOf, textDocument } from "./protocol";
import type { Server } from "./server";

/** An item may bring more edits, such as an include. They lie before the name, so typing does not move them. */
function optionOf(doc: Text, item: CompletionItem): Completion {
  const { label, detail, sortText, textEdit, additionalTextEdits = [] } = item;
  const apply: Completion["apply"] = (view, _, from, to) => {
    const name = { from, to, insert: textEdit?.newText ?? label };
    const changes = view.state.changes([...changesOf(doc, additionalTextEdits), name]);
    view.dispatch({ changes, selection: { anchor: changes.mapPos(to, 1) }, userEvent: "input.complete" });
  };
  return { label, detail, sortText, apply };
}

export function completeUnits(server: Server): Extension {
  const source: CompletionSource = async (context) => {
    if (!context.matchBefore(/@.*/)) return null;
    const { doc } = context.state;
    const params = { textDocument, position: positionOf(doc, context.pos) };
    const found = await server.ask(doc, CompletionRequest.type, params).catch(() => null);
    const items = Array.isArray(found) ? found : (found?.items ?? []);
    const from = context.matchBefore(/\w*/)?.from ?? context.pos;
    return items.length > 0 ? { from, options: items.map((item) => optionOf(doc, item)), validFor: /^\w*$/ } : null;
  };
  return autocompletion({ override: [source], icons: false });
}
