import { css, html, nothing, type TemplateResult } from "lit";
import type { LabContext } from "../../../app/context.ts";
import { viewsOf } from "../../../app/site.ts";
import { EngineFault } from "../../../engine/protocol.ts";
import type { DataNote, UpdateReport } from "../../../generated/api.ts";
import { capitalised } from "../../../i18n/locale.ts";
import { terms } from "../../../i18n/terms.ts";
import { shift } from "../../../models/period.ts";
import { filesButton } from "../../../share/file-button.ts";
import { failure, status, statusWords } from "../../../ui/status.ts";
import { isUpdated } from "../../../update/baselines.ts";
import { cautionList } from "../../../update/cautions.ts";
import { hostsOf } from "../../../update/download.ts";
import { describeDataNote } from "../../../update/notes.ts";
import { span } from "../../common/phrases.ts";
import type { Databank } from "../databank.ts";
import { importWords } from "../import-words.ts";
import { questionOf, refusal } from "../questions.ts";
import { updateData } from "../state.ts";
import "./comparison.ts";
import { assumptions, filesTable } from "./report.ts";
import { downloadNotes, missedDownloads } from "./shortfalls.ts";
import type { Progress, Updating } from "./updating.ts";
import { updateWords as words } from "./words.ts";

export const updatePanelStyles = css`
  .update {
    gap: 22px;
  }
  .update .back {
    justify-self: start;
    margin-left: -6px;
  }
  .update .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
    gap: 20px clamp(24px, 3.4cqi, 52px);
  }
  .update .ways {
    max-width: 68em;
    gap: 16px;
  }
  .update .way {
    grid-template-rows: auto 1fr auto;
    gap: 8px;
    padding: 18px 20px 20px;
    border: 1px solid var(--_rule);
    border-radius: 10px;
    overflow-wrap: anywhere;
  }
  .update .way.drop {
    border: 1px dashed var(--_edge);
  }
  .update .way .row {
    margin-top: 6px;
  }
  .update section > h3 {
    font: 600 1.2em / 1.2 var(--_heading-font);
  }
  .update progress {
    width: min(100%, 24em);
    accent-color: var(--_accent);
  }
  .files tbody th {
    overflow-wrap: anywhere;
  }
  .files :is(th, td):first-child {
    padding-left: 0;
  }
  .files td:last-child {
    padding-right: 0;
  }
  .update :is(.files, .standing) summary {
    min-height: 24px;
    padding: 2px 0;
  }
  .standing p {
    margin: 0 0 8px 1.2em;
  }
  .left-out button {
    margin-left: -6px;
  }
`;

/** These change what the forecast means, so they stand above it. The others are one tap away. */
const WEIGHTY: DataNote["code"][] = ["no_new_output", "damped", "recipe_lost"];

export interface PanelParts {
  lab: LabContext;
  bank: Databank;
  updating: Updating;
  /** Opens the mapping preview for a file that the update could not use. */
  importByHand(file: File): void;
}

function progressNotice({ lab: { locale }, updating }: PanelParts, progress: Progress): TemplateResult {
  const counted = progress.stage === "building" ? undefined : progress;
  return html`
    <div class="notice">
      <span id="progress" role="status">${locale.say(words[progress.stage], counted)}</span>
      <progress aria-labelledby="progress" max=${counted?.n ?? 1} value=${counted?.done ?? nothing}></progress>
      <div class="row">
        <button @click=${updating.cancel}>${locale.say(statusWords.cancel)}</button>
        <button ?hidden=${counted?.stage !== "downloading" || !counted.done} @click=${updating.stop}>${locale.say(words.goOn)}</button>
      </div>
    </div>
  `;
}

function leftOut({ lab: { locale }, bank, updating, importByHand }: PanelParts, notes: DataNote[]) {
  const unreadable = updating.unreadable.map(({ file, error }) => ({
    // The preview can put the reader's question.
    file: questionOf(error) ? file : undefined,
    text: `${locale.say(words.unreadable, { file: file.name })} ${capitalised(error.message)}`,
  }));
  const unused = notes.flatMap((note) =>
    note.code === "unused_file"
      ? { file: updating.given.find(({ name }) => name === note.file), text: describeDataNote(note, bank, locale) }
      : [],
  );
  const item = ({ file, text }: (typeof unused)[number]) => html`
    <li>
      <p>${text}</p>
      ${file ? html`<button class="quiet" @click=${() => importByHand(file)}>${locale.say(words.byHand)}</button>` : nothing}
    </li>
  `;
  const all = [...unreadable, ...unused];
  if (all.length === 0) return nothing;
  return html`
    <details class="section left-out" ?open=${unreadable.length > 0 || all.length === updating.given.length}>
      <summary>${locale.say(words.leftOut, { n: all.length })}</summary>
      <ul>${all.map(item)}</ul>
    </details>
  `;
}

function ways({ lab: { locale }, updating }: PanelParts, isFirst: boolean): TemplateResult {
  const { value: wants } = updating.wants;
  if (!wants) return html`${status(updating.wants, locale)}`;
  const { keys, plan } = wants;
  const download = html`
    <div class="way stack">
      <h3>${locale.say(words.fromPublishers)}</h3>
      <p>${locale.say(words.contacts, { hosts: hostsOf(plan).join(", ") })}</p>
      <div class="row">
        <button class=${isFirst ? "primary" : ""} ?disabled=${!!updating.progress} @click=${() => updating.download(plan)}>
          ${locale.say(words.download)}
        </button>
      </div>
    </div>
  `;
  return html`
    <div class="pair ways screen-only">
      ${plan.length > 0 ? download : nothing}
      <div class="way drop stack">
        <h3>${locale.say(words.fromFiles)}</h3>
        <p>${locale.say(keys.length > 0 ? words.dropKeyed : words.dropNamed)}</p>
        <div class="row">
          ${filesButton(locale.say(words.choose), isFirst && plan.length === 0 ? "primary" : "", (files) => updating.add(files))}
        </div>
      </div>
    </div>
  `;
}

function lead({ lab: { locale }, bank }: PanelParts, report?: UpdateReport): string {
  const forecast = report?.forecast ?? bank.survey.forecast;
  if (!forecast) return "";
  const end = locale.period(shift(forecast.start, -1));
  if (!report) return locale.say(words.invitation, { end });
  const [now, before] = [span(forecast, locale), span(report.forecast_before ?? forecast, locale)];
  const covers = locale.say(now === before ? importWords.forecast : importWords.forecastMoved, { span: now, before });
  return `${locale.say(words.historyTo, { end })} ${covers}`;
}

function verdict({ lab, bank, updating }: PanelParts, report: UpdateReport): TemplateResult {
  const { locale, store, site } = lab;
  const weighty = report.notes.filter(({ code }) => WEIGHTY.includes(code));
  return html`
    <div class="row screen-only">
      <button
        class="primary"
        ?hidden=${!!report.failure || !viewsOf(site).includes("forecast")}
        @click=${() => store.update({ view: "forecast" })}
      >${locale.say(importWords.toForecast)}</button>
      <button ?disabled=${!!updating.progress} @click=${() => updating.remove(report.files.map(({ title }) => title))}>
        ${locale.say(words.undo)}
      </button>
    </div>
    ${report.failure ? failure(new EngineFault({ kind: "input", ...report.failure }), locale) : nothing}
    ${cautionList(report.cautions, bank, locale)}
    ${weighty.map((note) => html`<p class="notice">${describeDataNote(note, bank, locale)}</p>`)}
  `;
}

function findings({ lab, bank, updating }: PanelParts, report: UpdateReport): TemplateResult {
  const { locale } = lab;
  const others = report.notes.filter(({ code }) => code !== "unused_file" && !WEIGHTY.includes(code));
  const notes = [
    ...downloadNotes(updating.downloaded, locale),
    ...others.map((note) => describeDataNote(note, bank, locale)),
  ];
  const remove = updating.progress ? undefined : (title: string) => updating.remove([title]);
  return html`
    <section class="stack" ?hidden=${!!report.failure}>
      <h3>${locale.say(words.comparison)}</h3>
      ${report.failure ? nothing : html`<ecm-update-comparison .lab=${lab}></ecm-update-comparison>`}
    </section>
    <div class="pair">
      <section class="stack tight">
        <h3>${locale.say(words.files)}</h3>
        ${filesTable(report, bank, locale, remove)}
      </section>
      <section class="stack">
        <h3>${locale.say(words.assumed)}</h3>
        ${assumptions(report, bank, locale)}
        <details class="section notes" ?hidden=${notes.length === 0}>
          <summary>${locale.say(words.notes, { n: notes.length })}</summary>
          <ul>${notes.map((note) => html`<li>${note}</li>`)}</ul>
        </details>
      </section>
    </div>
  `;
}

/** "Bring up to date": the ways to get newer figures, and what those that came have done. */
export function updatePanel(parts: PanelParts): TemplateResult {
  const { lab, updating } = parts;
  const { locale, store } = lab;
  const { progress, error, report: reporting } = updating;
  const notes = reporting.value?.notes ?? [];
  const report = isUpdated(parts.bank.document) && reporting.value?.files.length ? reporting.value : undefined;
  const isAwaited = isUpdated(parts.bank.document) && reporting.isPending && !report;
  return html`
    <div class="update stack">
      <div class="stack tight">
        <button class="quiet back screen-only" @click=${() => updateData(store, { update: undefined })}>
          <span aria-hidden="true">←</span> ${locale.say(words.back)}
        </button>
        <h2 tabindex="-1">${locale.say(terms.bringUpToDate)}</h2>
        <p class="lead" role="status">${isAwaited ? nothing : lead(parts, report)}</p>
      </div>
      ${progress ? progressNotice(parts, progress) : report && !reporting.error ? nothing : status(reporting, locale)}
      ${error ? refusal(error, locale) : nothing} ${report ? verdict(parts, report) : nothing}
      ${missedDownloads(updating.downloaded, locale)} ${leftOut(parts, notes)} ${report ? findings(parts, report) : nothing}
      ${isAwaited ? nothing : ways(parts, !report)}
    </div>
  `;
}
