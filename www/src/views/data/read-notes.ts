import type { ReadNote } from "../../generated/api.ts";
import { typed } from "../../i18n/figures.ts";
import type { Locale, Message } from "../../i18n/locale.ts";
import { AGGREGATIONS, FREQUENCIES } from "./words.ts";

const READ_AS: Message = [
  "“{text}” is read as {value}.",
  "„{text}” se čita kao {value}.",
  "„{text}” se čita kao {value}.",
  "„{text}” се чита као {value}.",
  "„{text}“ се чита како {value}.",
];

const NOTES: Record<ReadNote["code"], Message> = {
  skipped_rows: [
    "Rows skipped as titles, notes or totals: {count}, from row {row} (“{text}”).",
    "Preskočeni redovi naslova, napomena ili zbirova: {count}, od reda {row} („{text}”).",
    "Preskočeni redci naslova, napomena ili zbrojeva: {count}, od retka {row} („{text}”).",
    "Прескочени редови наслова, напомена или збирова: {count}, од реда {row} („{text}”).",
    "Прескокнати редови со наслови, белешки или збирови: {count}, од редот {row} („{text}“).",
  ],
  skipped_column: [
    "The column “{text}” holds no series, and is skipped.",
    "Kolona „{text}” ne sadrži seriju i preskočena je.",
    "Stupac „{text}” ne sadrži seriju i preskočen je.",
    "Колона „{text}” не садржи серију и прескочена је.",
    "Колоната „{text}“ не содржи серија и е прескокната.",
  ],
  skipped_sheet: [
    "The sheet “{sheet}” is hidden or has no table of periods, and is skipped.",
    "List „{sheet}” je skriven ili nema tabelu perioda i preskočen je.",
    "List „{sheet}” je skriven ili nema tablicu razdoblja i preskočen je.",
    "Лист „{sheet}” је скривен или нема табелу периода и прескочен је.",
    "Листот „{sheet}“ е скриен или нема табела со периоди и е прескокнат.",
  ],
  skipped_frequency: [
    "Values skipped as not {frequency}: {count}.",
    "Preskočene vrijednosti koje nisu date {frequency}: {count}.",
    "Preskočene vrijednosti koje nisu dane {frequency}: {count}.",
    "Прескочене вредности које нису дате {frequency}: {count}.",
    "Прескокнати вредности што не се дадени {frequency}: {count}.",
  ],
  repeated: [
    "Values that stand twice and are read once: {count}, the first being {series} in {value}.",
    "Ponovljene vrijednosti učitane jednom: {count}; prva je {series}, {value}.",
    "Ponovljene vrijednosti učitane jednom: {count}; prva je {series}, {value}.",
    "Поновљене вредности учитане једном: {count}; прва је {series}, {value}.",
    "Повторени вредности вчитани еднаш: {count}; првата е {series}, {value}.",
  ],
  short_rows: [
    "Rows that end early: {count}, from row {row}. Their last cells are read as missing.",
    "Prekratki redovi: {count}, od reda {row}. Posljednje ćelije su im prazne.",
    "Prekratki redci: {count}, od retka {row}. Posljednje su im ćelije prazne.",
    "Прекратки редови: {count}, од реда {row}. Последње ћелије су им празне.",
    "Прекратки редови: {count}, од редот {row}. Последните ќелии им се празни.",
  ],
  calendar: [
    "Years run one way and their quarters or months the other, so they are read as one series, {series}.",
    "Godine idu u jednom smjeru, a kvartali ili mjeseci u drugom, pa se čitaju kao jedna serija, {series}.",
    "Godine idu u jednom smjeru, a tromjesečja ili mjeseci u drugom, pa se čitaju kao jedna serija, {series}.",
    "Године иду у једном смеру, а квартали или месеци у другом, па се читају као једна серија, {series}.",
    "Годините одат во една насока, а кварталите или месеците во друга, па се читаат како една серија, {series}.",
  ],
  encoding: [
    "The text is read as {encoding}.",
    "Tekst se čita kao {encoding}.",
    "Tekst se čita kao {encoding}.",
    "Текст се чита као {encoding}.",
    "Текстот се чита како {encoding}.",
  ],
  decimal_assumed: READ_AS,
  period_assumed: READ_AS,
  percent: READ_AS,
  collapsed: [
    "Each {frequency} value is {collapse}. The first and last period may be incomplete.",
    "Svaka vrijednost ({frequency}) je {collapse}. Prvi i posljednji period mogu biti nepotpuni.",
    "Svaka vrijednost ({frequency}) je {collapse}. Prvo i posljednje razdoblje mogu biti nepotpuni.",
    "Свака вредност ({frequency}) је {collapse}. Први и последњи период могу бити непотпуни.",
    "Секоја вредност ({frequency}) е {collapse}. Првиот и последниот период може да се нецелосни.",
  ],
  error_cells: [
    "Cells with a spreadsheet error, read as missing: {count}, from row {row} (“{text}”).",
    "Ćelije s greškom, učitane kao prazne: {count}, od reda {row} („{text}”).",
    "Ćelije s pogreškom, učitane kao prazne: {count}, od retka {row} („{text}”).",
    "Ћелије са грешком, учитане као празне: {count}, од реда {row} („{text}”).",
    "Ќелии со грешка, вчитани како празни: {count}, од редот {row} („{text}“).",
  ],
  paged: [
    "This is page {page} of {pages} of the download; the other pages hold the rest.",
    "Ovo je stranica {page} od {pages}; ostatak je na drugim stranicama.",
    "Ovo je stranica {page} od {pages}; ostatak je na drugim stranicama.",
    "Ово је страница {page} од {pages}; остатак је на другим страницама.",
    "Ова е страница {page} од {pages}; остатокот е на другите страници.",
  ],
  last_actual_assumed: [
    "Series that state no last actual year: {count}, from {series}. As in most others, values after {year} are read as projections.",
    "Serije bez posljednje godine stvarnih podataka: {count}, od {series}. Kao i kod većine ostalih, vrijednosti nakon {year}. čitaju se kao projekcije.",
    "Serije bez posljednje godine stvarnih podataka: {count}, od {series}. Kao i kod većine ostalih, vrijednosti nakon {year}. čitaju se kao projekcije.",
    "Серије без последње године стварних података: {count}, од {series}. Као и код већине осталих, вредности после {year}. читају се као пројекције.",
    "Серии без последна година со остварени податоци: {count}, од {series}. Како и кај повеќето други, вредностите по {year} се читаат како проекции.",
  ],
  more: [
    "Further notes: {count}.",
    "Još napomena: {count}.",
    "Još napomena: {count}.",
    "Још напомена: {count}.",
    "Уште белешки: {count}.",
  ],
};

/** What the reader skipped or assumed, in words. */
export function describeNote(note: ReadNote, locale: Locale): string {
  const values: Record<string, string | number> = {};
  for (const [key, value] of Object.entries(note)) if (typeof value !== "object") values[key] = value;
  if ("place" in note) values.row = [note.place.row, note.place.sheet].filter(Boolean).join(", ");
  if ("value" in note) values.value = typed(note.value, locale);
  if ("period" in note) values.value = locale.period(note.period);
  if ("kept" in note) values.frequency = locale.say(FREQUENCIES[note.kept]);
  if ("collapse" in note) {
    values.frequency = locale.say(FREQUENCIES[note.frequency]);
    values.collapse = locale.say(AGGREGATIONS[note.collapse]);
  }
  return locale.say(NOTES[note.code], values);
}
