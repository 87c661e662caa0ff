import type { ResponseUnit, ShockKind, ShockUnit } from "../../generated/api.ts";
import type { Message, Messages } from "../../i18n/locale.ts";
import { terms } from "../../i18n/terms.ts";

export const words = {
  shock: ["Shock", "Šok", "Šok", "Шок", "Шок"],
  own: ["Your own shock", "Vlastiti šok", "Vlastiti šok", "Сопствени шок", "Сопствен шок"],
  size: ["Size", "Veličina", "Veličina", "Величина", "Големина"],
  start: ["Start", "Početak", "Početak", "Почетак", "Почеток"],
  length: ["Length", "Trajanje", "Trajanje", "Трајање", "Траење"],
  permanent: ["permanent", "trajno", "trajno", "трајно", "трајно"],
  horizon: ["Horizon", "Horizont", "Horizont", "Хоризонт", "Хоризонт"],
  kind: ["How", "Način", "Način", "Начин", "Начин"],
  unit: ["Unit", "Jedinica", "Jedinica", "Јединица", "Единица"],
  path: [
    "Path (optional): multiples of the size, such as 1 0.5 0.25",
    "Putanja (neobavezno): višekratnici veličine, npr. 1 0,5 0,25",
    "Putanja (neobvezno): višekratnici veličine, npr. 1 0,5 0,25",
    "Путања (необавезно): умношци величине, нпр. 1 0,5 0,25",
    "Патека (по избор): множители на големината, на пр. 1 0,5 0,25",
  ],
  addShock: [
    "Add another shock",
    "Dodaj još jedan šok",
    "Dodaj još jedan šok",
    "Додај још један шок",
    "Додај уште еден шок",
  ],
  removeShock: ["Remove this shock", "Ukloni ovaj šok", "Ukloni ovaj šok", "Уклони овај шок", "Отстрани го шокот"],
  reset: ["Reset", "Vrati na početak", "Vrati na početak", "Врати на почетак", "Врати на почеток"],
  asDefined: [
    "The preset: {text}",
    "Zadani šok: {text}",
    "Zadani šok: {text}",
    "Задати шок: {text}",
    "Зададен шок: {text}",
  ],
  settings: ["Model settings", "Postavke modela", "Postavke modela", "Подешавања модела", "Поставки на моделот"],
  noEffect: [
    "no effect in this model",
    "bez efekta u ovom modelu",
    "bez učinka u ovom modelu",
    "без ефекта у овом моделу",
    "без ефект во овој модел",
  ],
  temporary: [
    "{variable} {size} for {length} from {start}",
    "{variable} {size}, trajanje {length}, početak: {start}",
    "{variable} {size}, trajanje {length}, početak: {start}",
    "{variable} {size}, трајање {length}, почетак: {start}",
    "{variable} {size}, траење {length}, почеток: {start}",
  ],
  lasting: [
    "{variable} {size} for good from {start}",
    "{variable} {size}, trajno, početak: {start}",
    "{variable} {size}, trajno, početak: {start}",
    "{variable} {size}, трајно, почетак: {start}",
    "{variable} {size}, трајно, почеток: {start}",
  ],
  held: [
    "{variable} held at baseline",
    "{variable}: zadržano na osnovnom scenariju",
    "{variable}: zadržano na osnovnom scenariju",
    "{variable}: задржано на основном сценарију",
    "{variable}: задржано на основното сценарио",
  ],
  alongPath: ["along a path", "duž putanje", "duž putanje", "дуж путање", "по патека"],
  growth: [
    "{n} pp of growth a year",
    "{n} p. p. rasta godišnje",
    "{n} p. b. rasta godišnje",
    "{n} п. п. раста годишње",
    "{n} п. п. раст годишно",
  ],
  peakAndEnd: [
    "The effect on {variable} peaks at {peak} in {when}, and is {last} by {end}.",
    "{variable}: najveći efekat je {peak} ({when}), a na kraju iznosi {last} ({end}).",
    "{variable}: najveći je učinak {peak} ({when}), a na kraju iznosi {last} ({end}).",
    "{variable}: највећи ефекат је {peak} ({when}), а на крају износи {last} ({end}).",
    "{variable}: најголемиот ефект е {peak} ({when}), а на крајот изнесува {last} ({end}).",
  ],
  building: [
    "The effect on {variable} builds up to {last} by {end}.",
    "{variable}: efekat raste do {last} ({end}).",
    "{variable}: učinak raste do {last} ({end}).",
    "{variable}: ефекат расте до {last} ({end}).",
    "{variable}: ефектот расте до {last} ({end}).",
  ],
  unmoved: [
    "This shock has no effect on {variable} in this model.",
    "{variable}: ovaj šok nema efekta u ovom modelu.",
    "{variable}: ovaj šok nema učinka u ovom modelu.",
    "{variable}: овај шок нема ефекта у овом моделу.",
    "{variable}: овој шок нема ефект во овој модел.",
  ],
} satisfies Messages;

export const KINDS: Record<Exclude<ShockKind, "exogenous">, Message> = {
  residual: [
    "added to its equation",
    "dodano jednačini",
    "dodano jednadžbi",
    "додато једначини",
    "додадено на равенката",
  ],
  fix: ["held there", "fiksirano", "fiksirano", "фиксирано", "фиксирано"],
};

export const SHOCK_UNITS: Record<ShockUnit, Message> = {
  percent: ["%", "%", "%", "%", "%"],
  points: ["points", "poeni", "bodovi", "поени", "поени"],
  percent_of_gdp: terms.percentOfGdp,
  growth: ["points of growth", "poeni rasta", "bodovi rasta", "поени раста", "поени раст"],
  level: ["level", "nivo", "razina", "ниво", "ниво"],
  raw: ["add-factor", "dodatni faktor", "dodatni faktor", "додатни фактор", "додатен фактор"],
};

export const RESPONSE_UNITS: Record<ResponseUnit, Message> = {
  percent: ["% from baseline", "% odstupanja", "% odstupanja", "% одступања", "% отстапување"],
  points: ["points from baseline", "odstupanje, p. p.", "odstupanje, p. b.", "одступање, п. п.", "отстапување, п. п."],
  percent_of_gdp: [
    "% of GDP from baseline",
    "odstupanje, % BDP-a",
    "odstupanje, % BDP-a",
    "одступање, % БДП-а",
    "отстапување, % од БДП",
  ],
  difference: ["difference from baseline", "odstupanje", "odstupanje", "одступање", "отстапување"],
};
