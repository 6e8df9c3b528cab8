// Builds the playground into dist/playground.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build, type Metafile } from "esbuild";

const out = "../dist/playground";

function go(args: string[]): string {
  const env = { ...process.env, GOOS: "js", GOARCH: "wasm" };
  return execFileSync("go", args, { cwd: "..", env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
}

/** Many static hosts do not compress WebAssembly, so the page unpacks it by itself. */
function compress(from: string, name: string): void {
  writeFileSync(join(out, `${name}.gz`), gzipSync(readFileSync(from)));
}

/** Returns the licences of all that others wrote and the playground ships. */
function licences(bundled: Metafile): string {
  const folders = new Map([["Go", goRoot]]);
  const listModules = "{{with .Module}}{{if not .Main}}{{.Path}}\t{{.Dir}}{{end}}{{end}}";
  for (const line of go(["list", "-deps", "-f", listModules, program]).split("\n")) {
    const [name, folder] = line.split("\t");
    if (name && folder) folders.set(name, folder);
  }
  for (const input of Object.keys(bundled.inputs)) {
    const [folder, name] = /^.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(input) ?? [];
    if (name && folder) folders.set(name, folder);
  }
  const texts = [...folders].map(([name, folder]) => {
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file));
    return [`=== ${name} ===`, ...files.map((file) => readFileSync(join(folder, file), "utf8"))].join("\n\n");
  });
  return texts.join("\n\n");
}

const goRoot = go(["env", "GOROOT"]);
const program = "./cli/internal/cmd/wasm";

rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });

const uncompressed = join(out, "mzu.wasm");
go(["build", "-trimpath", "-ldflags=-s", "-o", join("web", uncompressed), program]);
compress(uncompressed, "mzu.wasm");
rmSync(uncompressed);
for (const name of ["minizinc.wasm", "minizinc.data", "minizinc-worker.js"]) {
  compress(join("node_modules/minizinc/dist", name), name);
}

const { metafile } = await build({
  entryPoints: ["src/main.ts", "src/worker.ts", "src/style.css", "src/index.html", "src/icon.svg"],
  outdir: out,
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  loader: { ".mzn": "text", ".dzn": "text", ".html": "copy", ".svg": "copy" },
  // The glue must be that of the Go that compiled the program.
  alias: { "go-wasm-exec": join(goRoot, "lib/wasm/wasm_exec.js") },
  metafile: true,
  logLevel: "warning",
});
writeFileSync(join(out, "licences.txt"), licences(metafile));
