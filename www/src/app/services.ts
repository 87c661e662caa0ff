import { type Engine, pageEngine, type Workbench } from "../engine/engines.ts";
import { Runner } from "../engine/runner.ts";
import { Catalogue } from "../models/catalogue.ts";
import { Work } from "../work/work.ts";
import type { Services } from "./context.ts";
import { fileReader } from "./files.ts";
import { loadSite, startState } from "./site.ts";
import { Store } from "./store.ts";

/** Reads the site in a folder. The store begins with the site's default state. */
export async function openSite(root: URL, engine: Engine, workbench: Workbench): Promise<Services> {
  const readFile = fileReader(root);
  const site = await loadSite(readFile);
  const catalogue = new Catalogue(site.models, readFile, engine);
  const start = await startState({ site, readFile, catalogue, engine });
  const store = new Store(start);
  const runner = new Runner(engine, pageEngine, store);
  return { site, root, readFile, start, store, catalogue, engine, runner, workbench, work: new Work(catalogue, store) };
}
