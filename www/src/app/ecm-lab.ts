import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { Computation } from "../engine/computation.ts";
import { createEngine, createWorkbench } from "../engine/engines.ts";
import { LANGUAGES, type Language, type Locale, localeOf } from "../i18n/locale.ts";
import { AddressBar } from "../share/address-bar.ts";
import { type LinkNotice, pageAddress, readLink } from "../share/link.ts";
import { linkNotice } from "../share/link-notice.ts";
import { bystander } from "../ui/bystander.ts";
import { element } from "../ui/element.ts";
import { status } from "../ui/status.ts";
import { base, theme } from "../ui/styles.ts";
import "../work/file-drop.ts";
import type { FileDrop } from "../work/file-drop.ts";
import { obstacleOf } from "../work/obstacle.ts";
import type { Embedding, LabContext, Services } from "./context.ts";
import { defaultRoot, isPublished } from "./files.ts";
import { footer, footerStyles } from "./footer.ts";
import { notePointer, notePress } from "./gestures.ts";
import "./header.ts";
import { openSite } from "./services.ts";
import { colourProperties, takesFiles } from "./site.ts";
import { VIEWS, type ViewId } from "./views.ts";

/** The explorer, or one chart of it. Its attributes are described in docs/embedding.md. */
@element("ecm-lab")
export class EcmLab extends LitElement {
  static override styles = [
    theme,
    base,
    footerStyles,
    css`
      .view {
        min-height: 380px;
      }
      .one-chart .view {
        min-height: 240px;
      }
      .page {
        max-width: 1480px;
        margin: 0 auto;
        padding: 0 var(--_gutter);
      }
    `,
  ];

  /** The element is the whole page, so the address, the document's title and its language are its own. */
  @property({ type: Boolean }) page = false;
  /** The address of the site's folder, if that is not where the script lies. Read once. */
  @property() site?: string;
  /** A link to start from, or its part after `#`. The next four replace its keys of the same names. */
  @property() link?: string;
  @property() model?: string;
  @property() view?: string;
  @property() preset?: string;
  @property() language?: string;
  /** The id of the only chart to show. */
  @property() chart?: string;
  @property() controls?: string;

  @state() private notice?: LinkNotice;

  private readonly engine = createEngine();
  private readonly workbench = createWorkbench();
  /** Has a value once the store holds what the link asks for, so that no other state is ever solved first. */
  private readonly services = new Computation<Services>(this);
  private readonly viewCode = new Computation<ViewId>(this);
  private readonly obstacle = new Computation<Error | undefined>(this);
  private readonly workBarCode = new Computation<unknown>(this);
  private readonly fullAddress = new Computation<string>(this);
  private opened?: Services;
  private addressBar?: AddressBar;
  private arrivals = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    window.addEventListener("hashchange", this.followAddress);
    for (const client of [this.engine, this.workbench]) client.resume();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    window.removeEventListener("hashchange", this.followAddress);
    // An element that is only being moved is back by then.
    queueMicrotask(() => {
      if (!this.isConnected) for (const client of [this.engine, this.workbench]) client.suspend();
    });
  }

  private readonly followAddress = (): void => {
    if (!this.page) return;
    this.arrivals++;
    this.requestUpdate();
  };

  private readonly dismiss = (): void => {
    this.notice = undefined;
  };

  private openFiles({ detail }: CustomEvent<File[]>): void {
    this.renderRoot.querySelector<FileDrop>("ecm-file-drop")?.open(detail);
  }

  private get linkKeys(): URLSearchParams {
    const link = this.page ? location.hash : (this.link ?? "");
    const keys = new URLSearchParams(link.slice(link.indexOf("#") + 1));
    for (const key of ["model", "view", "preset", "language"] as const) {
      const value = this[key];
      if (value && !(this.page && keys.has(key))) keys.set(key, value);
    }
    return keys;
  }

  /** A page in a frame has no attributes to set, so it takes these from its address. */
  private get embedding(): Embedding {
    const query = new URLSearchParams(this.page ? location.search : "");
    const chart = this.chart || query.get("chart") || undefined;
    return { page: this.page, chart, controls: (this.controls ?? query.get("controls")) !== "off" };
  }

  private async open(): Promise<Services> {
    this.engine.start();
    const root = this.site ? new URL(this.site.replace(/\/?$/, "/"), document.baseURI) : defaultRoot();
    const services = await openSite(root, this.engine, this.workbench);
    services.store.addEventListener("change", () => this.requestUpdate());
    services.catalogue.own.addEventListener("change", () => this.requestUpdate());
    services.store.addEventListener("settle", this.dismiss);
    if (this.page) this.addressBar = new AddressBar(services);
    return services;
  }

  private async arrive(): Promise<Services> {
    const isFirst = !this.opened;
    this.opened ??= await this.open();
    const { store } = this.opened;
    const { state, notice } = await readLink(this.linkKeys, this.opened);
    if (isFirst) store.restart(state);
    else if (this.addressBar) this.addressBar.follow(state);
    else store.set(state);
    this.notice = notice;
    return this.opened;
  }

  protected override willUpdate(): void {
    if (this.opened?.store.isDragging) return;
    const { arrivals, link, model, view, preset, language } = this;
    this.services.request([arrivals, link, model, view, preset, language], () => this.arrive());
    if (this.services.value) this.prepare(this.services.value);
  }

  private prepare(services: Services): void {
    const { site, store, catalogue } = services;
    const { model, view, language } = store.state;
    const isEditing = VIEWS[view].edits;
    this.obstacle.request(isEditing || catalogue.edition(model), async () =>
      isEditing ? undefined : obstacleOf(catalogue, model),
    );
    if (services.work.current) this.workBarCode.request(null, () => import("../work/work-bar.ts"));
    this.viewCode.request(view, () => VIEWS[view].load().then(() => view));
    if (!this.hasHeader && isPublished(services.root))
      this.fullAddress.request(store.state, () => pageAddress(store.state, services, this.page));
    if (this.page) {
      document.documentElement.lang = language;
      document.title = `${localeOf(language).say(VIEWS[view].label)} · ${localeOf(language).text(site.name)}`;
    }
  }

  /** For what is said before the link has been read. */
  private get askedLanguage(): Language {
    const asked = this.linkKeys.get("language") ?? this.opened?.site.language;
    return LANGUAGES.find((language) => language === asked) ?? "en";
  }

  private get hasHeader(): boolean {
    const { chart, controls } = this.embedding;
    return controls && !chart;
  }

  /** A strict content security policy refuses a style attribute, but not this. */
  protected override updated(): void {
    if (!this.opened || this.opened.store.isDragging) return;
    const frame = this.renderRoot.querySelector<HTMLElement>(".frame");
    for (const [name, value] of Object.entries(colourProperties(this.opened.site))) {
      if (value) frame?.style.setProperty(name, value);
    }
  }

  private content(lab: LabContext): unknown {
    const { state, edition, work, locale } = lab;
    const { edits, followsEdits, render } = VIEWS[state.view];
    const obstacle = work.current && !edits ? this.obstacle.value : undefined;
    // The first edit makes a copy, which is not another model to the one who is typing.
    const key = edits ? (work.current?.origin ?? state.model) : followsEdits ? state.model : edition;
    const hasBar = work.current && this.workBarCode.value && (this.hasHeader || obstacle);
    return html`
      ${hasBar ? html`<ecm-work-bar ?hidden=${!this.hasHeader && !obstacle} .lab=${lab} .obstacle=${obstacle}></ecm-work-bar>` : status(this.workBarCode, locale)}
      ${obstacle ? nothing : keyed(key, render(lab))}
    `;
  }

  private layout(services: Services, locale: Locale): TemplateResult {
    const { state } = services.store;
    const edition = services.catalogue.edition(state.model);
    const lab: LabContext = { ...services, state, edition, locale, embedding: this.embedding };
    const { store } = services;
    const notices = () => html`
      ${this.hasHeader && takesFiles(services.site) ? html`<ecm-file-drop .lab=${lab} .area=${this.page ? document.documentElement : this}></ecm-file-drop>` : nothing}
      ${this.notice ? linkNotice(this.notice, locale, this.dismiss) : nothing} ${status(this.viewCode, locale)}
    `;
    const view = html`<div>${bystander(store, notices)}</div>${this.viewCode.value === state.view ? this.content(lab) : nothing}`;
    const header = () =>
      this.hasHeader ? html`<ecm-header .lab=${lab} @files=${this.openFiles}></ecm-header>` : nothing;
    // A host page has a main landmark of its own.
    return html`
      <div class="steady">${bystander(store, header)}</div>
      ${this.page ? html`<main class="page view">${view}</main>` : html`<div class="page view">${view}</div>`}
      <div class="page steady">${bystander(store, () => footer(lab, this.hasHeader ? undefined : this.fullAddress.value))}</div>
    `;
  }

  protected override render(): TemplateResult {
    const services = this.services.value;
    const { embedding } = this;
    const locale = localeOf(services?.store.state.language ?? this.askedLanguage);
    return html`
      <div
        class="frame ${embedding.chart ? "one-chart" : ""}"
        lang=${locale.language}
        @pointerdown=${(event: PointerEvent) => services && notePointer(event, services.store)}
        @keydown=${{ capture: true, handleEvent: (event: KeyboardEvent) => services && notePress(event, services.store) }}
      >
        ${
          services ? this.layout(services, locale) : html`<div class="page view">${status(this.services, locale)}</div>`
        }
      </div>
    `;
  }
}
