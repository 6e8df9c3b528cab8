// The command line of mzu run. This file needs no VS Code, so that it can be tested without one.

import { existsSync } from "node:fs";
import { isAbsolute, join } from "node:path";

export interface RunSettings {
  includeDirs: string[];
  strict: boolean;
  runArguments: string[];
}

/** As for the language server, a relative include folder is tried in each of the roots, which come nearest first. */
export function runArguments(files: string[], settings: RunSettings, roots: string[]): string[] {
  const includeDirs = roots.flatMap((root) =>
    settings.includeDirs.map((dir) => (isAbsolute(dir) ? dir : join(root, dir))),
  );
  return [
    "run",
    ...(settings.strict ? ["--strict"] : []),
    ...[...new Set(includeDirs)].filter(existsSync).flatMap((dir) => ["-I", dir]),
    ...settings.runArguments,
    ...files,
  ];
}
