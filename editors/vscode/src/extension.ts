import { execFile } from "node:child_process";
import { promisify } from "node:util";
import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { runModel } from "./run";

/** Data is told by its name, as another extension may give it a language of its own. */
const documentSelector = [
  { language: "minizinc", scheme: "file", pattern: "**/*.{mzn,mzc,MZN}" },
  { scheme: "file", pattern: "**/*.dzn" },
  { language: "minizinc", scheme: "untitled" },
];

let client: LanguageClient | undefined;
let watcher: vscode.FileSystemWatcher | undefined;
let switching = Promise.resolve();

export function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel("mzu", { log: true });
  const restart = () =>
    inTurn(async () => {
      await stop();
      await start(context, log);
    });
  context.subscriptions.push(
    log,
    vscode.commands.registerCommand("mzu.restart", restart),
    vscode.commands.registerCommand("mzu.writeUnits", () =>
      vscode.commands.executeCommand("editor.action.sourceAction", { kind: "source.writeUnits", apply: "ifSingle" }),
    ),
    vscode.commands.registerCommand("mzu.run", (uri?: vscode.Uri) => runModel(program(context), uri)),
    // The server reads its options only at the start.
    vscode.workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("mzu") && restart()),
  );
  return restart();
}

export function deactivate(): Promise<void> {
  return inTurn(stop);
}

/** Keeps starts and stops from overlapping. */
function inTurn(task: () => Promise<void>): Promise<void> {
  switching = switching.then(task).catch(() => {}); // the client has shown and logged its failure
  return switching;
}

function program(context: vscode.ExtensionContext): string {
  const bundled = context.asAbsolutePath(process.platform === "win32" ? "server/mzu.exe" : "server/mzu");
  return vscode.workspace.getConfiguration("mzu").get<string>("path") || bundled;
}

async function start(context: vscode.ExtensionContext, log: vscode.LogOutputChannel): Promise<void> {
  const settings = vscode.workspace.getConfiguration("mzu");
  const command = program(context);
  try {
    const { stdout } = await promisify(execFile)(command, ["--version"], { timeout: 30_000 });
    log.info(`${command} is ${stdout.trim()}`);
  } catch (error) {
    log.error(String(error));
    void explainFailure(command, !settings.get("path"));
    return;
  }
  const style = settings.get<string>("style");
  watcher = vscode.workspace.createFileSystemWatcher("**/*.{mzn,dzn}");
  client = new LanguageClient(
    "mzu",
    { command, args: ["lsp"] },
    {
      documentSelector,
      outputChannel: log,
      synchronize: { fileEvents: watcher },
      initializationOptions: {
        includeDirs: settings.get<string[]>("includeDirs"),
        style: style === "auto" ? undefined : style,
        strict: settings.get<boolean>("strict"),
        library: settings.get<boolean>("library"),
      },
    },
  );
  await client.start();
}

async function stop(): Promise<void> {
  const old = client;
  client = undefined;
  watcher?.dispose();
  await old?.dispose().catch(() => {}); // one that has failed or hangs must not hold up the next
}

async function explainFailure(command: string, isBundled: boolean): Promise<void> {
  const advice = isBundled
    ? "Install the extension's package for this platform. Or run `make install` in mzu's source, and set mzu.path to the program."
    : "Correct the setting mzu.path, or clear it to use the mzu that comes with the extension.";
  if (await vscode.window.showErrorMessage(`Cannot run ${command}. ${advice}`, "Open Settings")) {
    await vscode.commands.executeCommand("workbench.action.openSettings", "mzu.path");
  }
}
