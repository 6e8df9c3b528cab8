// Runs a model through mzu run, as MiniZinc cannot read inline units.

import { readdir } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import * as vscode from "vscode";
import { runArguments } from "./command";

/** The data that each model was last run with, by their paths. */
const lastData = new Map<string, string | undefined>();

export async function runModel(program: string, uri = vscode.window.activeTextEditor?.document.uri): Promise<void> {
  if (!vscode.workspace.isTrusted) return refuse("A model is run only in a trusted workspace.");
  if (!uri) return refuse("Open the model that you want to run.");
  const saved = uri.scheme === "untitled" ? await vscode.workspace.save(uri) : uri;
  if (!saved) return;
  const model = saved.fsPath;
  const data = await pickData(model);
  if (!data) return;
  // mzu reads the disk, and any open file may be included.
  for (const document of vscode.workspace.textDocuments) {
    const isInput =
      document.uri.scheme === "file" && (/\.mzn$/i.test(document.fileName) || data.includes(document.fileName));
    if (isInput && document.isDirty && !(await document.save()))
      return refuse(`${document.fileName} could not be saved.`);
  }

  const home = vscode.workspace.getWorkspaceFolder(saved);
  const folders = [home ?? [], vscode.workspace.workspaceFolders ?? []].flat().map((folder) => folder.uri.fsPath);
  const settings = vscode.workspace.getConfiguration("mzu");
  const args = runArguments(
    [model, ...data],
    {
      includeDirs: settings.get("includeDirs", []),
      strict: settings.get("strict", false),
      runArguments: settings.get("runArguments", []),
    },
    folders.length > 0 ? folders : [dirname(model)],
  );
  const execution = new vscode.ProcessExecution(program, args, { cwd: dirname(model) });
  const task = new vscode.Task(
    { type: "mzu", model },
    home ?? vscode.TaskScope.Workspace,
    basename(model),
    "mzu",
    execution,
    [],
  );
  task.presentationOptions = { clear: true };
  await vscode.tasks.executeTask(task);
}

function refuse(message: string): void {
  void vscode.window.showErrorMessage(message);
}

/** Offers the data files beside a model. Returns the chosen one or none, or undefined if the user gives up. */
async function pickData(model: string): Promise<string[] | undefined> {
  const folder = dirname(model);
  const last = lastData.get(model);
  const beside = (await readdir(folder))
    .filter((name) => /\.(dzn|json)$/i.test(name))
    .map((name) => join(folder, name));
  const none = { label: "No data", path: undefined };
  const other = { label: "Another file…", path: undefined };
  const files = [...new Set([last ?? [], beside].flat())].map((path) => ({ label: basename(path), path }));
  const items = last ? [...files, none, other] : [none, ...files, other];
  const picked = await vscode.window.showQuickPick(items, { title: `Data for ${basename(model)}` });
  if (!picked) return undefined;
  const path = picked === other ? await browse(folder) : picked.path;
  if (picked === other && !path) return undefined;
  lastData.set(model, path);
  return path ? [path] : [];
}

async function browse(folder: string): Promise<string | undefined> {
  const options = { defaultUri: vscode.Uri.file(folder), filters: { Data: ["dzn", "json"] } };
  return (await vscode.window.showOpenDialog(options))?.[0]?.fsPath;
}
