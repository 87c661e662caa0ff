import { html, nothing, type TemplateResult } from "lit";
import type { CautionEvidence, DataCaution, Form } from "../generated/api.ts";
import type { Locale, Message, Messages } from "../i18n/locale.ts";
import { argumentsOf, type Labels } from "./notes.ts";

const CAUTIONS: Record<DataCaution["code"], Message> = {
  jump: [
    "{variable} jumps from {before} to {after} as the forecast starts in {period}.",
    "{variable}: skok sa {before} na {after} na početku prognoze, u {period}.",
    "{variable}: skok s {before} na {after} na početku prognoze, u {period}.",
    "{variable}: скок са {before} на {after} на почетку прогнозе, у {period}.",
    "{variable}: скок од {before} на {after} на почетокот на проекцијата, во {period}.",
  ],
  implausible: [
    "{variable} is forecast at {value} in {years}, though its history makes only {low} to {high} plausible.",
    "{variable}: prognoza za {years} je {value}, a prema historiji je uvjerljivo samo od {low} do {high}.",
    "{variable}: prognoza za {years} je {value}, a prema povijesti je uvjerljivo samo od {low} do {high}.",
    "{variable}: прогноза за {years} је {value}, а према историји је уверљиво само од {low} до {high}.",
    "{variable}: проекцијата за {years} е {value}, а според историјата уверливо е само од {low} до {high}.",
  ],
  break: [
    "{variable} jumps from {before} to {after} in {period}, as if its unit or meaning changed.",
    "{variable}: skok sa {before} na {after} u {period}, kao da se promijenila jedinica ili značenje.",
    "{variable}: skok s {before} na {after} u {period}, kao da se promijenila jedinica ili značenje.",
    "{variable}: скок са {before} на {after} у {period}, као да се променила јединица или значење.",
    "{variable}: скок од {before} на {after} во {period}, како да се променила единицата или значењето.",
  ],
  swing: [
    "{variable} changes by {percent}% in {year}, as if a rate were read as a level.",
    "{variable}: promjena od {percent}% u {year}, kao da je stopa učitana kao nivo.",
    "{variable}: promjena od {percent}% u {year}, kao da je stopa učitana kao razina.",
    "{variable}: промена од {percent}% у {year}, као да је стопа учитана као ниво.",
    "{variable}: промена од {percent}% во {year}, како стапка да е вчитана како ниво.",
  ],
};

const EVIDENCE: Record<CautionEvidence, Message> = {
  movement: [
    "Likeliest input: {input}, which moves unusually in {period}.",
    "Najvjerovatniji uzrok: {input}, s neobičnim kretanjem u {period}.",
    "Najvjerojatniji uzrok: {input}, s neobičnim kretanjem u {period}.",
    "Највероватнији узрок: {input}, са необичним кретањем у {period}.",
    "Најверојатна причина: {input}, со невообичаено движење во {period}.",
  ],
  residual: [
    "Likeliest input: {input}, which is far from what its equation gives in {period}.",
    "Najvjerovatniji uzrok: {input}, daleko od onoga što jednačina daje u {period}.",
    "Najvjerojatniji uzrok: {input}, daleko od onoga što jednadžba daje u {period}.",
    "Највероватнији узрок: {input}, далеко од онога што једначина даје у {period}.",
    "Најверојатна причина: {input}, далеку од она што го дава равенката во {period}.",
  ],
};

const FIGURES: Record<Exclude<Form, "level">, Message> = {
  growth: ["{n}% growth", "rast {n}%", "rast {n}%", "раст {n}%", "раст {n}%"],
  percent_of_gdp: ["{n}% of GDP", "{n}% BDP-a", "{n}% BDP-a", "{n}% БДП-а", "{n}% од БДП"],
};

const words = {
  heading: [
    "Check these figures before you rely on them",
    "Provjerite ove brojke prije nego što se oslonite na njih",
    "Provjerite ove brojke prije nego što se oslonite na njih",
    "Проверите ове бројке пре него што се ослоните на њих",
    "Проверете ги овие бројки пред да се потпрете на нив",
  ],
  noSuspect: [
    "No input stands out, so look at the equations.",
    "Nijedan ulazni podatak se ne ističe, pa pogledajte jednačine.",
    "Nijedan se ulazni podatak ne ističe, pa pogledajte jednadžbe.",
    "Ниједан улазни податак се не истиче, па погледајте једначине.",
    "Ниту еден влезен податок не се истакнува, па погледнете ги равенките.",
  ],
  more: [
    "More cautions ({n})",
    "Još upozorenja ({n})",
    "Još upozorenja ({n})",
    "Још упозорења ({n})",
    "Уште предупредувања ({n})",
  ],
} satisfies Messages;

/** One fault upsets many variables, and a long list would push the charts off the screen. */
const SHOWN = 2;

function figuresOf(caution: DataCaution, locale: Locale): Record<string, string> {
  if (caution.code === "swing") return { year: String(caution.year) };
  const { form } = caution;
  const bare = (value: number) =>
    form === "level" ? locale.number(value) : `${locale.number(value, { decimals: 1 })}%`;
  const whole = (value: number) =>
    form === "level" ? bare(value) : locale.say(FIGURES[form], { n: locale.number(value, { decimals: 1 }) });
  if (caution.code !== "implausible") return { before: bare(caution.before), after: whole(caution.after) };
  const years = [...new Set([caution.years.start, caution.years.end])].join("–");
  return { years, value: whole(caution.value), low: bare(caution.low), high: bare(caution.high) };
}

function describeCause({ code, suspect }: DataCaution, labels: Labels, locale: Locale): string {
  if (!suspect) return code === "jump" || code === "implausible" ? locale.say(words.noSuspect) : "";
  const input = labels.label(suspect.series, locale) + (suspect.file ? ` (${suspect.file})` : "");
  return locale.say(EVIDENCE[suspect.evidence], { input, period: locale.period(suspect.period) });
}

/** What the check of a forecast has found. */
export function cautionList(cautions: DataCaution[], labels: Labels, locale: Locale): TemplateResult | typeof nothing {
  if (cautions.length === 0) return nothing;
  const line = (caution: DataCaution) => html`
    <p>
      ${locale.say(CAUTIONS[caution.code], { ...argumentsOf(caution, labels, locale), ...figuresOf(caution, locale) })}
      <span class="note">${describeCause(caution, labels, locale)}</span>
    </p>
  `;
  const rest = cautions.slice(SHOWN);
  return html`
    <div class="notice cautions" role="note">
      <strong>${locale.say(words.heading)}</strong>
      ${cautions.slice(0, SHOWN).map(line)}
      <details ?hidden=${rest.length === 0}>
        <summary>${locale.say(words.more, { n: rest.length })}</summary>
        <div class="stack tight">${rest.map(line)}</div>
      </details>
    </div>
  `;
}
