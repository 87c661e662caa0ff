import { html, type TemplateResult } from "lit";
import { EngineFault } from "../../engine/protocol.ts";
import type { ReadChoice, ReadError, ReadOption, ReadOptions } from "../../generated/api.ts";
import { capitalised, type Locale, type Message, type Messages } from "../../i18n/locale.ts";
import { describeProblem } from "../../i18n/problems.ts";
import { failure } from "../../ui/status.ts";
import { AGGREGATIONS, FREQUENCIES } from "./words.ts";

const QUESTIONS: Record<ReadOption, Message> = {
  encoding: [
    "Which of these reads correctly?",
    "Koji je od ovih zapisa ispravan?",
    "Koji je od ovih zapisa ispravan?",
    "Који је од ових записа исправан?",
    "Кој од овие записи е точен?",
  ],
  separator: [
    "What separates the columns?",
    "Šta razdvaja kolone?",
    "Što razdvaja stupce?",
    "Шта раздваја колоне?",
    "Што ги раздвојува колоните?",
  ],
  decimal: [
    "Which number is “{text}”?",
    "Koji je broj „{text}”?",
    "Koji je broj „{text}”?",
    "Који је број „{text}”?",
    "Кој број е „{text}“?",
  ],
  date_order: [
    "Which date is “{text}”?",
    "Koji je datum „{text}”?",
    "Koji je datum „{text}”?",
    "Који је датум „{text}”?",
    "Кој датум е „{text}“?",
  ],
  earliest_year: [
    "Which year is “{text}” in?",
    "U kojoj je godini „{text}”?",
    "U kojoj je godini „{text}”?",
    "У којој је години „{text}”?",
    "Во која година е „{text}“?",
  ],
  frequency: [
    "Which frequency should be read?",
    "Koju frekvenciju treba učitati?",
    "Koju frekvenciju treba učitati?",
    "Коју фреквенцију треба учитати?",
    "Која фреквенција да се вчита?",
  ],
  collapse: [
    "The data are daily or weekly. What is a month's value?",
    "Podaci su dnevni ili sedmični. Šta je vrijednost mjeseca?",
    "Podaci su dnevni ili tjedni. Što je vrijednost mjeseca?",
    "Подаци су дневни или недељни. Шта је вредност месеца?",
    "Податоците се дневни или неделни. Што е вредноста на месецот?",
  ],
  layout: [
    "Which way do the periods run?",
    "Kako su poredani periodi?",
    "Kako su poredana razdoblja?",
    "Како су поређани периоди?",
    "Како се наредени периодите?",
  ],
  sheet: [
    "Which sheet should be read?",
    "Koji list treba učitati?",
    "Koji list treba učitati?",
    "Који лист треба учитати?",
    "Кој лист да се вчита?",
  ],
  missing: [
    "“{text}” is not a number. Does it mean that there is no value?",
    "„{text}” nije broj. Znači li da vrijednosti nema?",
    "„{text}” nije broj. Znači li da vrijednosti nema?",
    "„{text}” није број. Да ли значи да вредности нема?",
    "„{text}“ не е број. Дали значи дека нема вредност?",
  ],
};

const ANSWERS: Partial<Record<ReadOption, Messages>> = {
  frequency: FREQUENCIES,
  collapse: AGGREGATIONS,
  decimal: {
    point: ["decimal point", "decimalna tačka", "decimalna točka", "децимална тачка", "децимална точка"],
    comma: ["decimal comma", "decimalni zarez", "decimalni zarez", "децимални зарез", "децимална запирка"],
  },
  separator: {
    tab: ["tabs", "tabulatori", "tabulatori", "табулатори", "табулатори"],
    semicolon: ["semicolons", "tačka-zarez", "točka sa zarezom", "тачка-зарез", "точка-запирка"],
    comma: ["commas", "zarezi", "zarezi", "зарези", "запирки"],
    pipe: ["vertical bars", "uspravne crte", "okomite crte", "усправне црте", "вертикални црти"],
    space: ["spaces", "razmaci", "razmaci", "размаци", "празни места"],
  },
  date_order: {
    dmy: ["day first", "prvo dan", "prvo dan", "прво дан", "прво денот"],
    mdy: ["month first", "prvo mjesec", "prvo mjesec", "прво месец", "прво месецот"],
    ymd: ["year first", "prvo godina", "prvo godina", "прво година", "прво годината"],
  },
  layout: {
    wide: ["down a column", "niz kolonu", "niz stupac", "низ колону", "по колона"],
    transposed: ["along a row", "duž reda", "duž retka", "дуж реда", "по ред"],
    long: [
      "one beside each value",
      "po jedan uz svaku vrijednost",
      "po jedno uz svaku vrijednost",
      "по један уз сваку вредност",
      "по еден до секоја вредност",
    ],
  },
};

const words = {
  noValue: ["Yes, no value", "Da, nema vrijednosti", "Da, nema vrijednosti", "Да, нема вредности", "Да, нема вредност"],
  refused: [
    "This cannot be used as it is.",
    "Ovo se ne može ovako upotrijebiti.",
    "Ovo se ne može ovako upotrijebiti.",
    "Ово се не може овако употребити.",
    "Ова не може да се употреби вака.",
  ],
} satisfies Messages;

function answered(options: ReadOptions, option: ReadOption, value: string): ReadOptions {
  if (option === "missing") return { ...options, missing: [...(options.missing ?? []), value] };
  return { ...options, [option]: option === "earliest_year" ? Number(value) : value };
}

function answer(option: ReadOption, { value, reading }: ReadChoice, locale: Locale): string {
  if (option === "missing") return locale.say(words.noValue);
  const known = ANSWERS[option]?.[value];
  if (option === "earliest_year" && reading) return reading;
  const name = known ? capitalised(locale.say(known)) : value;
  return reading ? `${name}: ${reading}` : name;
}

/** Why data or a mapping were refused. */
export function refusal(error: Error, locale: Locale, retry?: () => void): TemplateResult {
  if (!(error instanceof EngineFault) || error.kind !== "input") return failure(error, locale, retry);
  const cause = (error.detail && describeProblem(error.detail, locale)) || error.message;
  return html`<div class="notice" role="alert"><strong>${locale.say(words.refused)}</strong><p>${cause}</p></div>`;
}

function readErrorOf(error: unknown): ReadError | undefined {
  return error instanceof EngineFault ? (error.detail as ReadError | undefined) : undefined;
}

/** What the reader would have to be told to read the file that it has refused. */
export function questionOf(error: unknown): ReadError["question"] {
  return readErrorOf(error)?.question;
}

/** The reader's question with a button for each answer, or its refusal if no answer would help. */
export function question(
  error: Error,
  options: ReadOptions,
  locale: Locale,
  onAnswer: (options: ReadOptions) => void,
): TemplateResult {
  const detail = readErrorOf(error);
  if (!detail?.question) return refusal(error, locale, () => onAnswer({ ...options }));
  const { option, choices } = detail.question;
  const text = "text" in detail.problem ? detail.problem.text : "";
  const button = (choice: ReadChoice) => html`
    <button @click=${() => onAnswer(answered(options, option, choice.value))}>${answer(option, choice, locale)}</button>
  `;
  return html`
    <div class="notice question" role="status">
      <strong>${locale.say(QUESTIONS[option], { text })}</strong>
      <div class="row">${choices.map(button)}</div>
      <p class="note" lang="en">${capitalised(error.message)}</p>
    </div>
  `;
}
