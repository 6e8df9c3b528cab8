// Why something has its unit: in a tooltip for the mouse, and beside the editor for the cursor.

import type { EditorState, Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip } from "@codemirror/view";
import { Lexer, type MarkedToken, type Token } from "marked";
import { HoverRequest, InlayHintResolveRequest, MarkupContent } from "vscode-languageserver-protocol/browser";
import { byId, element } from "./dom";
import { hintsAt } from "./marks";
import { positionOf, type Span, spanOf, textDocument } from "./protocol";
import type { Server } from "./server";

/** Builds nodes straight from Markdown's tokens, so that nothing in it is ever parsed as HTML. */
function render(tokens: Token[]): (Node | string)[] {
  return (tokens as MarkedToken[]).flatMap((token) => {
    switch (token.type) {
      case "paragraph":
        return element("p", "", ...render(token.tokens));
      case "list":
        return element("ul", "", ...token.items.map((item) => element("li", "", ...render(item.tokens))));
      case "strong":
      case "em":
        return element(token.type, "", ...render(token.tokens));
      case "code":
        return element("pre", "", token.text);
      case "codespan":
        return element("code", "", token.text);
      case "br":
        return element("br", "");
      case "escape":
        return token.text;
      case "text":
        return token.tokens ? render(token.tokens) : token.text;
      default:
        return token.raw;
    }
  });
}

function renderMarkup({ kind, value }: MarkupContent): (Node | string)[] {
  return kind === "markdown" ? render(Lexer.lex(value)) : [element("p", "", value)];
}

/** Explains the name and the hints at an offset. A failure is not reported here: the analysis meets it too. */
async function explain(
  server: Server,
  state: EditorState,
  offset: number,
): Promise<(Span & { dom: HTMLElement }) | undefined> {
  const { doc } = state;
  const [hover, hints = []] = await Promise.all([
    server.ask(doc, HoverRequest.type, { textDocument, position: positionOf(doc, offset) }),
    Promise.all(hintsAt(state, offset).map((hint) => server.ask(doc, InlayHintResolveRequest.type, hint))),
  ]).catch(() => []);
  const texts = [hover?.contents, ...hints.map(({ tooltip }) => tooltip)].filter(MarkupContent.is);
  if (texts.length === 0) return undefined;
  const span = hover?.range ? spanOf(doc, hover.range) : { from: offset, to: offset };
  return { ...span, dom: element("div", "reason", ...texts.flatMap(renderMarkup)) };
}

export function explainOnHover(server: Server): Extension {
  return hoverTooltip(
    async (view, offset) => {
      const found = await explain(server, view.state, offset);
      return found ? { pos: found.from, end: found.to, create: () => ({ dom: found.dom }) } : null;
    },
    { hideOnChange: true },
  );
}

const panel = byId("reason", HTMLElement);
const invitation = [...panel.childNodes];

export async function explainCursor(server: Server, view: EditorView): Promise<void> {
  const found = await explain(server, view.state, view.state.selection.main.head);
  panel.replaceChildren(...(found ? [found.dom] : invitation));
}
