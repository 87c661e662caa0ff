import type { DataNote } from "../generated/api.ts";
import type { Locale, Message } from "../i18n/locale.ts";

/** A model in any form that knows its variables' labels. */
export interface Labels {
  label(name: string, locale: Locale): string;
}

const NOTES: Record<DataNote["code"], Message> = {
  unused_file: [
    "{file} is not used: none of its series has a key that the model reads, or a variable's name.",
    "{file} se ne koristi: nijedna serija nema ključ koji model čita, niti naziv varijable.",
    "{file} se ne koristi: nijedna serija nema ključ koji model čita ni naziv varijable.",
    "{file} се не користи: ниједна серија нема кључ који модел чита, нити назив променљиве.",
    "{file} не се користи: ниту една серија нема клуч што го чита моделот, ниту име на променлива.",
  ],
  other_form: [
    "{file} has {dataset}, but not as the model reads it. Download it with codes, and choose {wanted}.",
    "{file} sadrži {dataset}, ali ne u obliku koji model čita. Preuzmite tabelu sa šiframa i odaberite {wanted}.",
    "{file} sadrži {dataset}, ali ne u obliku koji model čita. Preuzmite tablicu sa šiframa i odaberite {wanted}.",
    "{file} садржи {dataset}, али не у облику који модел чита. Преузмите табелу са шифрама и изаберите {wanted}.",
    "{file} содржи {dataset}, но не во облик што го чита моделот. Преземете ја табелата со шифри и изберете {wanted}.",
  ],
  stand_in: [
    "In {file}, {found} stands in for {wanted}.",
    "U {file} se {found} koristi umjesto {wanted}.",
    "U {file} se {found} koristi umjesto {wanted}.",
    "У {file} се {found} користи уместо {wanted}.",
    "Во {file} се користи {found} наместо {wanted}.",
  ],
  no_last_actual: [
    "{file} does not say which years are estimates, so all its values to {end} are taken as history.",
    "{file} ne navodi koje su godine procjene, pa se sve vrijednosti do {end} uzimaju kao historija.",
    "{file} ne navodi koje su godine procjene, pa se sve vrijednosti do {end} uzimaju kao povijest.",
    "{file} не наводи које су године процене, па се све вредности до {end} узимају као историја.",
    "{file} не наведува кои години се процени, па сите вредности до {end} се земаат како историја.",
  ],
  ambiguous: [
    "{file} has several series with the codes of {key}, so none of them is used.",
    "{file} ima više serija sa šiframa {key}, pa se nijedna ne koristi.",
    "{file} ima više serija sa šiframa {key}, pa se nijedna ne koristi.",
    "{file} има више серија са шифрама {key}, па се ниједна не користи.",
    "{file} има повеќе серии со шифрите {key}, па ниту една не се користи.",
  ],
  disagreement: [
    "{kept} and {other} disagree about {series}, first in {period}. Where both have values, {kept} is used.",
    "{kept} i {other} se razlikuju za {series}, prvi put u {period}. Gdje obje imaju vrijednosti, koristi se {kept}.",
    "{kept} i {other} razlikuju se za {series}, prvi put u {period}. Gdje obje imaju vrijednosti, koristi se {kept}.",
    "{kept} и {other} се разликују за {series}, први пут у {period}. Где обе имају вредности, користи се {kept}.",
    "{kept} и {other} се разликуваат за {series}, првпат во {period}. Каде што двете имаат вредности, се користи {kept}.",
  ],
  other_unit: [
    "{series} in {file} is not in the unit that its key implies, so it is multiplied by {factor}.",
    "{series} u {file} nije u jedinici koju navodi ključ, pa se množi sa {factor}.",
    "{series} u {file} nije u jedinici koju navodi ključ, pa se množi s {factor}.",
    "{series} у {file} није у јединици коју наводи кључ, па се множи са {factor}.",
    "{series} во {file} не е во единицата што ја наведува клучот, па се множи со {factor}.",
  ],
  other_level: [
    "{variable} in {file} is taken as it stands, but looks like another unit, an index or a rate. Import that file by hand.",
    "{variable} u {file} uzima se kako jeste, ali liči na drugu jedinicu, indeks ili stopu. Uvezite tu datoteku ručno.",
    "{variable} u {file} uzima se kako jest, ali nalikuje drugoj jedinici, indeksu ili stopi. Uvezite tu datoteku ručno.",
    "{variable} у {file} узима се како јесте, али личи на другу јединицу, индекс или стопу. Увезите ту датотеку ручно.",
    "{variable} во {file} се зема како што е, но личи на друга единица, индекс или стапка. Увезете ја таа датотека рачно.",
  ],
  projections: [
    "{series}: the values from {from} are projections, not history.",
    "{series}: vrijednosti od {from} su projekcije, a ne historija.",
    "{series}: vrijednosti od {from} su projekcije, a ne povijest.",
    "{series}: вредности од {from} су пројекције, а не историја.",
    "{series}: вредностите од {from} се проекции, а не историја.",
  ],
  assumed_anchor: [
    "{variable}: no observed period is shared with the new values, so they go on from an assumed level.",
    "{variable}: nema izmjerenog perioda zajedničkog s novim vrijednostima, pa se one nastavljaju na pretpostavljeni nivo.",
    "{variable}: nema izmjerenog razdoblja zajedničkog s novim vrijednostima, pa se one nastavljaju na pretpostavljenu razinu.",
    "{variable}: нема измереног периода заједничког са новим вредностима, па се оне настављају на претпостављени ниво.",
    "{variable}: нема измерен период заеднички со новите вредности, па тие продолжуваат од претпоставено ниво.",
  ],
  no_new_output: [
    "{variable}: no file has it, so history ends in {end}, with the model's own data.",
    "{variable}: nema ni u jednoj datoteci, pa historija završava u {end}, s podacima samog modela.",
    "{variable}: nema ni u jednoj datoteci, pa povijest završava u {end}, s podacima samog modela.",
    "{variable}: нема ни у једној датотеци, па се историја завршава у {end}, са подацима самог модела.",
    "{variable}: нема во ниту една датотека, па историјата завршува во {end}, со податоците на самиот модел.",
  ],
  held: [
    "{variable}: observed to {end}, after history ends, and held on those values.",
    "{variable}: izmjereno do {end}, nakon kraja historije, i zadržano na tim vrijednostima.",
    "{variable}: izmjereno do {end}, nakon kraja povijesti, i zadržano na tim vrijednostima.",
    "{variable}: измерено до {end}, после краја историје, и задржано на тим вредностима.",
    "{variable}: измерено до {end}, по крајот на историјата, и задржано на тие вредности.",
  ],
  stale: [
    "{variable}: last observed in {end}; later history is assumed.",
    "{variable}: posljednji put izmjereno u {end}; kasnija historija je pretpostavljena.",
    "{variable}: posljednji put izmjereno u {end}; kasnija je povijest pretpostavljena.",
    "{variable}: последњи пут измерено у {end}; каснија историја је претпостављена.",
    "{variable}: последен пат измерено во {end}; подоцнежната историја е претпоставена.",
  ],
  damped: [
    "Left to themselves the equations gave no plausible forecast, so only {percent}% of their pull away from the trend is kept.",
    "Jednačine same nisu dale uvjerljivu prognozu, pa je zadržano samo {percent}% njihovog odstupanja od trenda.",
    "Jednadžbe same nisu dale uvjerljivu prognozu, pa je zadržano samo {percent}% njihova odstupanja od trenda.",
    "Једначине саме нису дале уверљиву прогнозу, па је задржано само {percent}% њиховог одступања од тренда.",
    "Равенките сами не дадоа уверлива проекција, па е задржано само {percent}% од нивното отстапување од трендот.",
  ],
  tracked: [
    "{variable}: the forecast is held on its projections, to {end}.",
    "{variable}: prognoza je zadržana na projekcijama, do {end}.",
    "{variable}: prognoza je zadržana na projekcijama, do {end}.",
    "{variable}: прогноза је задржана на пројекцијама, до {end}.",
    "{variable}: патеката е задржана на објавените проекции, до {end}.",
  ],
  recipe_lost: [
    "The recipe no longer fits the model ({reason}), so the data are rebuilt by the model's identities alone.",
    "Recept više ne odgovara modelu ({reason}), pa su podaci izgrađeni samo prema identitetima modela.",
    "Recept više ne odgovara modelu ({reason}), pa su podaci izgrađeni samo prema identitetima modela.",
    "Рецепт више не одговара моделу ({reason}), па су подаци изграђени само према идентитетима модела.",
    "Рецептот повеќе не му одговара на моделот ({reason}), па податоците се изградени само според идентитетите на моделот.",
  ],
};

const NAMES = new Set(["variable", "series"]);
const PERIODS = new Set(["period", "from", "end"]);

/** The arguments of a note or a caution, as they stand in a sentence. */
export function argumentsOf(coded: object, labels: Labels, locale: Locale): Record<string, string> {
  const written = (key: string, value: unknown): string => {
    if (typeof value === "number") return locale.number(value);
    if (NAMES.has(key)) return labels.label(String(value), locale);
    return PERIODS.has(key) ? locale.period(String(value)) : String(value);
  };
  return Object.fromEntries(Object.entries(coded).map(([key, value]) => [key, written(key, value)]));
}

export function describeDataNote(note: DataNote, labels: Labels, locale: Locale): string {
  return locale.say(NOTES[note.code], argumentsOf(note, labels, locale));
}
