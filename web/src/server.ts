// The connection to mzu's language server, which runs in a worker.

import type { Text } from "@codemirror/state";
import * as lsp from "vscode-languageserver-protocol/browser";
import { download } from "./download";
import { messageOf, tell } from "./notice";
import { dataDocument, textDocument } from "./protocol";

const capabilities: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    inlayHint: { resolveSupport: { properties: ["tooltip", "textEdits"] } },
    publishDiagnostics: { relatedInformation: true, versionSupport: true, dataSupport: true },
    rename: { prepareSupport: true },
    codeAction: {
      codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix", "refactor", "source"] } },
      dataSupport: true,
      disabledSupport: true,
      resolveSupport: { properties: ["edit"] },
    },
  },
};

type DiagnosticsListener = (doc: Text, diagnostics: lsp.Diagnostic[]) => void;

/** A session is one run of the server. */
class Session {
  /** Why the worker has stopped, if it has. */
  crash: Error | undefined;

  private readonly connection: lsp.ProtocolConnection;
  private doc: Text | undefined;
  private version = 0;

  constructor(program: WebAssembly.Module, listener: DiagnosticsListener) {
    const worker = new Worker("worker.js", { type: "module" });
    worker.postMessage(program);
    this.connection = lsp.createProtocolConnection(
      new lsp.BrowserMessageReader(worker),
      new lsp.BrowserMessageWriter(worker),
    );
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      const cause = event.message ?? "its worker did not load";
      this.crash ??= new Error(
        `mzu could not finish in the browser (${cause}). It tries again when you edit the model.`,
      );
      worker.terminate();
      this.connection.dispose();
    });
    this.connection.onNotification(lsp.PublishDiagnosticsNotification.type, ({ uri, version, diagnostics }) => {
      if (this.doc && uri === textDocument.uri && version === this.version) listener(this.doc, diagnostics);
    });
    this.connection.onNotification(lsp.ShowMessageNotification.type, ({ message }) => tell(message));
    this.connection.listen();
  }

  async initialize(): Promise<this> {
    const params = { processId: null, rootUri: "file:///", capabilities };
    await this.ask(lsp.InitializeRequest.type, params);
    await this.connection.sendNotification(lsp.InitializedNotification.type, {});
    return this;
  }

  /** Gives the server the text that the next requests are about. */
  show(doc: Text): void {
    if (doc === this.doc) return;
    const id = { ...textDocument, version: ++this.version };
    const text = doc.toString();
    if (this.doc) {
      const change = { textDocument: id, contentChanges: [{ text }] };
      void this.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, change);
    } else {
      const opened = { textDocument: { ...id, languageId: "minizinc", text } };
      void this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, opened);
    }
    this.doc = doc;
  }

  /** Gives the server the data, until the returned function is called. */
  lend(data: Text): () => void {
    const opened = { textDocument: { ...dataDocument, version: 1, languageId: "minizinc", text: data.toString() } };
    void this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, opened);
    return () => {
      if (this.crash) return;
      void this.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument: dataDocument });
    };
  }

  async ask<Params, Result, Failure>(type: lsp.RequestType<Params, Result, Failure>, params: Params): Promise<Result> {
    try {
      return await this.connection.sendRequest<Result>(type.method, params);
    } catch (error) {
      throw this.crash ?? error;
    }
  }
}

/** A server starts at the first request, and again at the first after a crash. */
export class Server {
  private program: Promise<WebAssembly.Module> | undefined;
  private session: Promise<Session> | undefined;

  constructor(private readonly listener: DiagnosticsListener) {}

  /** Sends a request about one version of the model. Data would slow every key, so only a request that edits it gives it. */
  async ask<Params, Result, Failure>(
    doc: Text,
    type: lsp.RequestType<Params, Result, Failure>,
    params: NoInfer<Params>,
    data?: Text,
  ): Promise<Result> {
    const session = await this.running();
    session.show(doc);
    const takeBack = data && session.lend(data);
    return session.ask(type, params).finally(takeBack);
  }

  private running(): Promise<Session> {
    const restart = () => this.start();
    this.session = this.session?.then((session) => (session.crash ? restart() : session), restart) ?? restart();
    return this.session;
  }

  private async start(): Promise<Session> {
    this.program ??= download("mzu.wasm", "application/wasm")
      .then(async (file) => WebAssembly.compile(await file.arrayBuffer()))
      .catch((error: unknown) => {
        this.program = undefined;
        throw new Error(`mzu could not be loaded: ${messageOf(error)}`);
      });
    return new Session(await this.program, this.listener).initialize();
  }
}
