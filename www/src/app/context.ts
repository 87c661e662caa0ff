import { type CSSResultGroup, LitElement } from "lit";
import { property } from "lit/decorators.js";
import type { Engine, Workbench } from "../engine/engines.ts";
import type { Runner } from "../engine/runner.ts";
import type { Locale } from "../i18n/locale.ts";
import type { Catalogue, ReadFile } from "../models/catalogue.ts";
import { base } from "../ui/styles.ts";
import type { Work } from "../work/work.ts";
import type { Site } from "./site.ts";
import type { LabState } from "./state.ts";
import type { Store } from "./store.ts";

/** What lasts as long as one `<ecm-lab>` does. */
export interface Services {
  site: Site;
  /** The address of the site's folder. */
  root: URL;
  /** The only way to a file of the site, which may lie on another origin or inside a single HTML file. */
  readFile: ReadFile;
  /** What the site shows to a visitor without a link. */
  start: LabState;
  store: Store;
  catalogue: Catalogue;
  engine: Engine;
  runner: Runner;
  workbench: Workbench;
  work: Work;
}

/** How much of the explorer is shown, and where. */
export interface Embedding {
  /** It is the whole document, rather than a part of a host's. */
  page: boolean;
  /** The id of the only chart to show. */
  chart?: string;
  controls: boolean;
}

/** Handed down to every part of the page, and made anew whenever the state changes. */
export interface LabContext extends Services {
  state: LabState;
  locale: Locale;
  embedding: Embedding;
  /** Stands for the model on show as it now is. Work that depends on the model has this among its inputs. */
  edition: string;
}

/** A part of the page: an element that is given the context and shares the page's styles. */
export class LabElement extends LitElement {
  static override styles: CSSResultGroup = base;

  @property({ attribute: false }) lab!: LabContext;
}
