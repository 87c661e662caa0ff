import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Plugin } from "vite";

const ROOT = resolve(import.meta.dirname, "..");
const OWN = { "ecmlab-mit.txt": "LICENSE-MIT", "ecmlab-apache.txt": "LICENSE-APACHE", "data.md": "data/TERMS.md" };

interface Crate {
  name: string;
  version: string;
  license: string | null;
  source: string | null;
  manifest_path: string;
}

function cargo(...words: string[]): string {
  return execFileSync("cargo", words, { cwd: ROOT, encoding: "utf8", maxBuffer: 2 ** 28 });
}

/** Other people's crates in any of the wasm builds. */
function linkedCrates(): Crate[] {
  const target = "wasm32-unknown-unknown";
  const tree = `tree --quiet -p ecmlab-wasm --all-features --target ${target} --edges normal,no-proc-macro --prefix none`;
  const linked = new Set(cargo(...tree.split(" ")).match(/^\S+ \S+/gm));
  const metadata = cargo("metadata", "--quiet", "--format-version=1", "--all-features", "--filter-platform", target);
  const { packages }: { packages: Crate[] } = JSON.parse(metadata);
  return packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`));
}

/** Each text stands once, under the crates that carry it. Where MIT is one of a choice, it is the one taken. */
function crateLicences(): string {
  const crates = new Map<string, string[]>();
  for (const { name, version, license, manifest_path } of linkedCrates()) {
    const folder = dirname(manifest_path);
    const files = readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name) ? entry.name : [],
    );
    const mit = license?.includes(" AND ") ? [] : files.filter((file) => /mit/i.test(file));
    const texts = (mit.length ? mit : files).map((file) => readFileSync(join(folder, file), "utf8").trim());
    const text = texts.join("\n\n") || "Published without a licence file.";
    crates.set(text, [...(crates.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  const sections = [...crates].map(([text, names]) => `## ${names.join(", ")}\n\n${text}\n`);
  return ["# Licences of the Rust crates in the WebAssembly\n", ...sections].join("\n");
}

/** Writes `licences/`: the project's own, the data's terms, and those of the bundled JavaScript and Rust. */
export function licences(): Plugin {
  return {
    name: "licences",
    config: () => ({ build: { license: { fileName: "licences/javascript.md" } } }),
    generateBundle() {
      for (const [name, file] of Object.entries(OWN)) {
        this.emitFile({ type: "asset", fileName: `licences/${name}`, source: readFileSync(join(ROOT, file)) });
      }
      this.emitFile({ type: "asset", fileName: "licences/rust.md", source: crateLicences() });
    },
  };
}
