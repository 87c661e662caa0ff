import { html, nothing, type TemplateResult } from "lit";
import type { DownloadFailure } from "../../../generated/api.ts";
import type { Locale, Message, Messages } from "../../../i18n/locale.ts";
import type { Downloaded } from "../../../update/download.ts";
import { listed } from "../../common/phrases.ts";
import { updateWords } from "./words.ts";

const FAILURES: Record<DownloadFailure["code"], Message> = {
  no_answer: [
    "no answer came",
    "odgovor nije stigao",
    "odgovor nije stigao",
    "одговор није стигао",
    "не пристигна одговор",
  ],
  busy: [
    "the service is busy or out of order (HTTP {status})",
    "servis je zauzet ili ne radi (HTTP {status})",
    "usluga je zauzeta ili ne radi (HTTP {status})",
    "сервис је заузет или не ради (HTTP {status})",
    "сервисот е зафатен или не работи (HTTP {status})",
  ],
  queued: [
    "the service is still preparing the answer",
    "servis još priprema odgovor",
    "usluga još priprema odgovor",
    "сервис још припрема одговор",
    "сервисот сè уште го подготвува одговорот",
  ],
  no_data: [
    "the service has none of the series",
    "servis nema nijednu od serija",
    "usluga nema nijednu od serija",
    "сервис нема ниједну од серија",
    "сервисот нема ниту една од сериите",
  ],
  refused: [
    "the service refused the request (HTTP {status}) {message}",
    "servis je odbio zahtjev (HTTP {status}) {message}",
    "usluga je odbila zahtjev (HTTP {status}) {message}",
    "сервис је одбио захтев (HTTP {status}) {message}",
    "сервисот го одби барањето (HTTP {status}) {message}",
  ],
  too_large: [
    "the answer is too large",
    "odgovor je prevelik",
    "odgovor je prevelik",
    "одговор је превелик",
    "одговорот е преголем",
  ],
  unreadable: [
    "the answer is not data: {message}",
    "odgovor nisu podaci: {message}",
    "odgovor nisu podaci: {message}",
    "одговор нису подаци: {message}",
    "одговорот не се податоци: {message}",
  ],
  incomplete: [
    "the answer is only one page of several",
    "odgovor je samo jedna od više stranica",
    "odgovor je samo jedna od više stranica",
    "одговор је само једна од више страница",
    "одговорот е само една од повеќе страници",
  ],
  no_last_actual_year: [
    "the answer does not say which years are projections",
    "odgovor ne navodi koje su godine projekcije",
    "odgovor ne navodi koje su godine projekcije",
    "одговор не наводи које су године пројекције",
    "одговорот не наведува кои години се проекции",
  ],
};

const words = {
  missing: [
    "{title} came without {keys}.",
    "{title}: stiglo bez {keys}.",
    "{title}: stiglo bez {keys}.",
    "{title}: стигло без {keys}.",
    "{title}: пристигна без {keys}.",
  ],
  stale: [
    "{title} ends in {end}, so its publisher may have frozen it.",
    "{title} završava u {end}, pa je izdavač možda više ne ažurira.",
    "{title} završava u {end}, pa je izdavač možda više ne ažurira.",
    "{title} се завршава у {end}, па је издавач можда више не ажурира.",
    "{title} завршува во {end}, па издавачот можеби веќе не ја ажурира.",
  ],
} satisfies Messages;

/** The downloads that failed, each with its address, so that a person can fetch what the browser could not. */
export function missedDownloads(downloaded: Downloaded[], locale: Locale): TemplateResult | typeof nothing {
  const missed = downloaded.flatMap(({ download, reply }) =>
    reply.outcome === "failed" ? { ...download, reason: reply.reason } : [],
  );
  if (missed.length === 0) return nothing;
  const item = ({ url, title, reason }: (typeof missed)[number]) => html`
    <li><a href=${url} target="_blank" rel="noreferrer">${title}</a>: ${locale.say(FAILURES[reason.code], reason)}</li>
  `;
  return html`
    <div class="notice missed" role="alert">
      <strong>${locale.say(updateWords.missed, { missed: missed.length, n: downloaded.length })}</strong>
      <p ?hidden=${missed.every(({ reason }) => reason.code !== "no_answer")}>${locale.say(updateWords.saveAndDrop)}</p>
      <ul>${missed.map(item)}</ul>
    </div>
  `;
}

/** What is amiss in the downloads that did come. */
export function downloadNotes(downloaded: Downloaded[], locale: Locale): string[] {
  return downloaded.flatMap(({ download: { title }, reply }) => {
    if (reply.outcome !== "data") return [];
    const keys = listed(
      reply.missing.map((key) => key.slice(key.indexOf("/") + 1)),
      locale,
    );
    return [
      reply.stale && locale.say(words.stale, { title, end: locale.period(reply.stale) }),
      keys && locale.say(words.missing, { title, keys }),
    ].flatMap((note) => note || []);
  });
}
