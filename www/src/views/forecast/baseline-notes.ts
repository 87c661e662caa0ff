import { html, nothing, type TemplateResult } from "lit";
import type { Correction, CorrectionRule } from "../../generated/api.ts";
import type { Locale, Message, Messages } from "../../i18n/locale.ts";
import { terms } from "../../i18n/terms.ts";
import type { LoadedModel } from "../../models/loaded-model.ts";

const words = {
  statuses: [
    "History is shaded and labelled. Published: as its source gives it. Interpolated: spread over quarters or months from published years. Constructed: computed from other series, which may be interpolated. Assumed: not observed.",
    "Historija je osjenčena i označena. Objavljeno: kao u izvoru. Interpolirano: raspoređeno po kvartalima ili mjesecima iz objavljenih godina. Izvedeno: izračunato iz drugih serija, koje mogu biti interpolirane. Pretpostavljeno: nije izmjereno.",
    "Povijest je osjenčana i označena. Objavljeno: kao u izvoru. Interpolirano: raspoređeno po tromjesečjima ili mjesecima iz objavljenih godina. Izvedeno: izračunato iz drugih serija, koje mogu biti interpolirane. Pretpostavljeno: nije izmjereno.",
    "Историја је осенчена и означена. Објављено: као у извору. Интерполирано: распоређено по кварталима или месецима из објављених година. Изведено: израчунато из других серија, које могу бити интерполиране. Претпостављено: није измерено.",
    "Историјата е засенчена и означена. Објавено: како во изворот. Интерполирано: распоредено по квартали или месеци од објавените години. Изведено: пресметано од други серии, кои може да се интерполирани. Претпоставено: не е измерено.",
  ],
  title: [
    "Judgement in this baseline",
    "Stručne procjene u ovom osnovnom scenariju",
    "Stručne procjene u ovom osnovnom scenariju",
    "Стручне процене у овом основном сценарију",
    "Експертски процени во ова основно сценарио",
  ],
  none: [
    "No intercept corrections are declared.",
    "Nema navedenih korekcija konstante.",
    "Nema navedenih korekcija konstante.",
    "Нема наведених корекција константе.",
    "Нема наведени корекции на константата.",
  ],
  tracked: [
    "Held on a given path by add-factors, not forecast by their equations: {names}.",
    "Dodatnim faktorima zadržano na zadanoj putanji, a ne prognozirano jednačinama: {names}.",
    "Dodatnim faktorima zadržano na zadanoj putanji, a ne prognozirano jednadžbama: {names}.",
    "Додатним факторима задржано на задатој путањи, а не прогнозирано једначинама: {names}.",
    "Со додатни фактори задржано на зададена патека, а не проектирано со равенките: {names}.",
  ],
  addFactors: [
    "Add-factors given in the data: {names}.",
    "Dodatni faktori zadani u podacima: {names}.",
    "Dodatni faktori zadani u podacima: {names}.",
    "Додатни фактори задати у подацима: {names}.",
    "Додатни фактори зададени во податоците: {names}.",
  ],
  correction: [
    "Intercept correction",
    "Korekcija konstante",
    "Korekcija konstante",
    "Корекција константе",
    "Корекција на константата",
  ],
  reason: ["Reason", "Razlog", "Razlog", "Разлог", "Причина"],
  meanResidual: [
    "mean residual of the last {length}",
    "prosječni rezidual, posljednjih {length}",
    "prosječni rezidual, posljednjih {length}",
    "просечни резидуал, последњих {length}",
    "просечен резидуал, последни {length}",
  ],
  fading: [
    "× {n} each period",
    "× {n} svakog perioda",
    "× {n} svakog razdoblja",
    "× {n} сваког периода",
    "× {n} секој период",
  ],
  imposed: [
    "The long run is imposed: intercept corrections keep the forecast near a path of trend growth and inflation. The equations give the way back to that path, and every response. Each correction follows one of these rules.",
    "Dugi rok je nametnut: korekcije konstante drže prognozu blizu putanje trendnog rasta i inflacije. Jednačine daju povratak na tu putanju i sve reakcije. Svaka korekcija slijedi jedno od ovih pravila.",
    "Dugi je rok nametnut: korekcije konstante drže prognozu blizu putanje trendnog rasta i inflacije. Jednadžbe daju povratak na tu putanju i sve reakcije. Svaka korekcija slijedi jedno od ovih pravila.",
    "Дуги рок је наметнут: корекције константе држе прогнозу близу путање трендног раста и инфлације. Једначине дају повратак на ту путању и све реакције. Свака корекција прати једно од ових правила.",
    "Долгиот рок е наметнат: корекциите на константата ја држат проекцијата блиску до патеката на трендовски раст и инфлација. Равенките го даваат враќањето на таа патека и сите реакции. Секоја корекција следи едно од овие правила.",
  ],
} satisfies Messages;

const RULES: Record<CorrectionRule, Message> = {
  fading: [
    "The last year's mean residual fades into the residual along the trend",
    "Prosječni rezidual posljednje godine postepeno prelazi u rezidual duž trenda",
    "Prosječni rezidual posljednje godine postupno prelazi u rezidual duž trenda",
    "Просечни резидуал последње године постепено прелази у резидуал дуж тренда",
    "Просечниот резидуал од последната година постепено преминува во резидуалот долж трендот",
  ],
  reference: [
    "The residual along the trend, since the variable is not observed",
    "Rezidual duž trenda, jer varijabla nije izmjerena",
    "Rezidual duž trenda, jer varijabla nije izmjerena",
    "Резидуал дуж тренда, јер променљива није измерена",
    "Резидуалот долж трендот, бидејќи променливата не е измерена",
  ],
  projection: [
    "The residual along a projection, which the forecast therefore repeats",
    "Rezidual duž projekcije, koju prognoza zato ponavlja",
    "Rezidual duž projekcije, koju prognoza stoga ponavlja",
    "Резидуал дуж пројекције, коју прогноза зато понавља",
    "Резидуалот долж објавена проекција, која затоа се повторува",
  ],
};

/** The corrections that rules make, a paragraph for each rule. */
function correctionsByRule(model: LoadedModel, locale: Locale): TemplateResult | typeof nothing {
  const { correction_paths: paths = [] } = model.data;
  if (paths.length === 0) return nothing;
  const paragraph = (rule: CorrectionRule) => {
    const names = paths.filter((path) => path.rule === rule).map(({ variable }) => model.label(variable, locale));
    return names.length > 0 ? html`<p><strong>${locale.say(RULES[rule])}:</strong> ${names.join("; ")}.</p>` : nothing;
  };
  return html`<p>${locale.say(words.imposed)}</p>${(Object.keys(RULES) as CorrectionRule[]).map(paragraph)}`;
}

function describeCorrection(
  { periods, value, persistence = 1 }: Correction,
  model: LoadedModel,
  locale: Locale,
): string {
  const residual =
    periods && locale.say(words.meanResidual, { length: locale.duration(periods, model.document.frequency) });
  const start = [residual, value && locale.number(value, { signed: true })].filter(Boolean).join(" ");
  return persistence === 1 ? start : `${start}, ${locale.say(words.fading, { n: locale.number(persistence) })}`;
}

/** What the history's labels mean, and all that the baseline adds to the equations. */
export function baselineNotes(model: LoadedModel, locale: Locale): TemplateResult {
  const { corrections = [], correction_paths: paths = [], series } = model.data;
  const labelOf = (name: string) => model.label(name, locale);
  const tracked = series.filter(({ tracked }) => tracked).map(({ name }) => labelOf(name));
  const addFactors = series
    .filter(({ name }) => /_A$/i.test(name) && model.variable(name.slice(0, -2))?.endogenous)
    .map(({ name }) => labelOf(name.slice(0, -2)));
  const row = (correction: Correction) => html`
    <tr>
      <th scope="row">${labelOf(correction.variable)} <code>${correction.variable}</code></th>
      <td>${describeCorrection(correction, model, locale)}</td>
      <td lang="en">${correction.reason}</td>
    </tr>
  `;
  const table = html`
    <div class="scroll" tabindex="0" role="group" aria-label=${locale.say(words.correction)}>
      <table>
        <thead><tr>${[terms.equation, words.correction, words.reason].map((word) => html`<th scope="col">${locale.say(word)}</th>`)}</tr></thead>
        <tbody>${corrections.map(row)}</tbody>
      </table>
    </div>
  `;
  return html`
    <p class="note statuses">${locale.say(words.statuses)}</p>
    <details class="section corrections">
      <summary>${locale.say(words.title)} (${corrections.length + paths.length + tracked.length + addFactors.length})</summary>
      <div class="stack">
        ${tracked.length > 0 ? html`<p>${locale.say(words.tracked, { names: tracked.join("; ") })}</p>` : nothing}
        ${addFactors.length > 0 ? html`<p>${locale.say(words.addFactors, { names: addFactors.join("; ") })}</p>` : nothing}
        ${correctionsByRule(model, locale)} ${corrections.length > 0 ? table : nothing}
        ${corrections.length + paths.length === 0 ? html`<p>${locale.say(words.none)}</p>` : nothing}
      </div>
    </details>
  `;
}
