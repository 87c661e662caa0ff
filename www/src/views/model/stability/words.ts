import type { RootKind } from "../../../generated/api.ts";
import type { Message, Messages } from "../../../i18n/locale.ts";

export const KINDS: Record<RootKind, Message> = {
  explosive: ["Explosive", "Eksplozivan", "Eksplozivan", "Експлозиван", "Експлозивен"],
  forward: [
    "Solved forwards",
    "Rješava se unaprijed",
    "Rješava se unaprijed",
    "Решава се унапред",
    "Се решава нанапред",
  ],
  unit: ["Unit root", "Jedinični korijen", "Jedinični korijen", "Јединични корен", "Единичен корен"],
  stable: ["Stable", "Stabilan", "Stabilan", "Стабилан", "Стабилен"],
};

export const words = {
  explosive: [
    "Explosive roots: {n}. The largest, {root}, doubles a disturbance in {time}; behind it: {names}.",
    "Eksplozivnih korijena: {n}. Najveći, {root}, udvostručuje poremećaj za {time}; iza njega stoji: {names}.",
    "Eksplozivnih korijena: {n}. Najveći, {root}, udvostručuje poremećaj za {time}; iza njega stoji: {names}.",
    "Експлозивних корена: {n}. Највећи, {root}, удвостручује поремећај за {time}; иза њега стоји: {names}.",
    "Експлозивни корени: {n}. Најголемиот, {root}, го удвојува нарушувањето за {time}; зад него стои: {names}.",
  ],
  noneExplosive: [
    "No root is explosive.",
    "Nijedan korijen nije eksplozivan.",
    "Nijedan korijen nije eksplozivan.",
    "Ниједан корен није експлозиван.",
    "Ниту еден корен не е експлозивен.",
  ],
  unit: [
    "Unit roots: {n}. They let a shock shift a level for good, without growing.",
    "Jediničnih korijena: {n}. Zbog njih šok može trajno pomjeriti nivo, ali ne raste.",
    "Jediničnih korijena: {n}. Zbog njih šok može trajno pomaknuti razinu, ali ne raste.",
    "Јединичних корена: {n}. Због њих шок може трајно померити ниво, али не расте.",
    "Единични корени: {n}. Поради нив шокот може трајно да го помести нивото, но не расте.",
  ],
  undetermined: [
    "The model's leads have no single bounded solution, so results depend on where the simulation ends.",
    "Očekivanja u modelu nemaju jedinstveno ograničeno rješenje, pa rezultati zavise od kraja simulacije.",
    "Očekivanja u modelu nemaju jedinstveno ograničeno rješenje, pa rezultati ovise o kraju simulacije.",
    "Очекивања у моделу немају јединствено ограничено решење, па резултати зависе од краја симулације.",
    "Очекувањата во моделот немаат единствено ограничено решение, па резултатите зависат од крајот на симулацијата.",
  ],
  noRoots: [
    "The model has no dynamics of its own: a shock is over once its lags have passed.",
    "Model nema vlastitu dinamiku: šok prestaje kad prođu njegova kašnjenja.",
    "Model nema vlastitu dinamiku: šok prestaje kad prođu njegovi pomaci.",
    "Модел нема сопствену динамику: шок престаје кад прођу његове доцње.",
    "Моделот нема сопствена динамика: шокот престанува штом ќе поминат неговите задоцнувања.",
  ],
  method: [
    "Each root multiplies one pattern of deviations every period. The model is linearised at its values in {period}, with growth set aside: a stock that compounds at the interest rate counts as explosive even if GDP outgrows it. Each lead needs one root outside the circle, which is solved forwards and does not explode. Settings are shared with the Shocks view.",
    "Svaki korijen u svakom periodu množi jedan obrazac odstupanja. Model je linearizovan oko vrijednosti iz perioda {period}, bez rasta: stanje koje raste po kamatnoj stopi smatra se eksplozivnim i kad BDP raste brže. Svako očekivanje traži jedan korijen izvan kruga, koji se rješava unaprijed i ne eksplodira. Postavke su zajedničke s prikazom Šokovi.",
    "Svaki korijen u svakom razdoblju množi jedan obrazac odstupanja. Model je lineariziran oko vrijednosti iz razdoblja {period}, bez rasta: stanje koje raste po kamatnoj stopi smatra se eksplozivnim i kad BDP raste brže. Svako očekivanje traži jedan korijen izvan kruga, koji se rješava unaprijed i ne eksplodira. Postavke su zajedničke s prikazom Šokovi.",
    "Сваки корен у сваком периоду множи један образац одступања. Модел је линеаризован око вредности из периода {period}, без раста: стање које расте по каматној стопи сматра се експлозивним и кад БДП расте брже. Свако очекивање тражи један корен ван круга, који се решава унапред и не експлодира. Подешавања су заједничка са приказом Шокови.",
    "Секој корен во секој период множи еден образец на отстапувања. Моделот е линеаризиран околу вредностите од {period}, без раст: состојба што расте со каматната стапка се смета за експлозивна и кога БДП расте побрзо. Секое очекување бара еден корен надвор од кругот, кој се решава нанапред и не експлодира. Поставките се заеднички со приказот Шокови.",
  ],
  circle: [
    "The roots on the unit circle; the table lists them",
    "Korijeni na jediničnom krugu; navedeni su u tabeli",
    "Korijeni na jediničnoj kružnici; navedeni su u tablici",
    "Корени на јединичном кругу; наведени су у табели",
    "Корените на единичниот круг; наведени се во табелата",
  ],
  roots: ["Roots", "Korijeni", "Korijeni", "Корени", "Корени"],
  modulus: ["Modulus", "Modul", "Modul", "Модул", "Модул"],
  behaviour: ["Behaviour", "Ponašanje", "Ponašanje", "Понашање", "Однесување"],
  behind: [
    "Variables behind it",
    "Varijable iza njega",
    "Varijable iza njega",
    "Варијабле иза њега",
    "Променливи зад него",
  ],
  halves: [
    "halves in {time}",
    "prepolovi se za {time}",
    "prepolovi se za {time}",
    "преполови се за {time}",
    "се преполовува за {time}",
  ],
  doubles: [
    "doubles in {time}",
    "udvostruči se za {time}",
    "udvostruči se za {time}",
    "удвостручи се за {time}",
    "се удвојува за {time}",
  ],
  cycle: ["cycle of {time}", "ciklus: {time}", "ciklus: {time}", "циклус: {time}", "циклус: {time}"],
  all: ["Show all", "Prikaži sve", "Prikaži sve", "Прикажи све", "Прикажи ги сите"],
  fewer: ["Show fewer", "Prikaži manje", "Prikaži manje", "Прикажи мање", "Прикажи помалку"],
  download: ["Download CSV", "Preuzmi CSV", "Preuzmi CSV", "Преузми CSV", "Преземи CSV"],
} satisfies Messages;
