import type { Form, Status } from "../../generated/api.ts";
import type { Message, Messages } from "../../i18n/locale.ts";
import { terms } from "../../i18n/terms.ts";

export const words = {
  whatIf: ["What if…", "Šta ako…", "Što ako…", "Шта ако…", "Што ако…"],
  assumption: ["Assumption", "Pretpostavka", "Pretpostavka", "Претпоставка", "Претпоставка"],
  baseline: ["Baseline", "Osnovni", "Osnovni", "Основни", "Основно"],
  yours: ["What-if", "Vaš scenarij", "Vaš scenarij", "Ваш сценарио", "Ваше сценарио"],
  actual: ["Later actual", "Kasnije ostvareno", "Poslije ostvareno", "Касније остварено", "Подоцна остварено"],
  actualOfYear: [
    "Later actual (yearly figure)",
    "Kasnije ostvareno (godišnji podatak)",
    "Poslije ostvareno (godišnji podatak)",
    "Касније остварено (годишњи податак)",
    "Подоцна остварено (годишен податок)",
  ],
  history: ["History", "Historija", "Povijest", "Историја", "Историја"],
  historyIs: [
    "history {status}",
    "historija: {status}",
    "povijest: {status}",
    "историја: {status}",
    "историја: {status}",
  ],
  historyFrom: [
    "History from {period}: {status}",
    "Historija od {period}: {status}",
    "Povijest od {period}: {status}",
    "Историја од {period}: {status}",
    "Историја од {period}: {status}",
  ],
  partlyAssumed: ["partly assumed", "dijelom pretpost.", "dijelom pretpost.", "делом претпост.", "делумно претпост."],
  noStatus: ["origin not stated", "bez izvora", "bez izvora", "без извора", "без извор"],
  table: [
    "The forecast by year",
    "Prognoza po godinama",
    "Prognoza po godinama",
    "Прогноза по годинама",
    "Проекција по години",
  ],
  undo: ["Undo", "Poništi", "Poništi", "Поништи", "Поништи"],
  redo: ["Redo", "Ponovi", "Ponovi", "Понови", "Повтори"],
  reset: ["Reset", "Na početak", "Na početak", "На почетак", "На почеток"],
  paths: ["Paths and judgement", "Putanje i procjene", "Putanje i procjene", "Путање и процене", "Патеки и процени"],
  compare: ["Compare scenarios", "Uporedi scenarije", "Usporedi scenarije", "Упореди сценарије", "Спореди сценарија"],
  settings: [
    "Baseline and model settings",
    "Osnovni scenarij i postavke",
    "Osnovni scenarij i postavke",
    "Основни сценарио и подешавања",
    "Основно сценарио и поставки",
  ],
} satisfies Messages;

export const STATUSES: Record<Status, Message> = {
  published: ["published", "objavljeno", "objavljeno", "објављено", "објавено"],
  interpolated: ["interpolated", "interpolirano", "interpolirano", "интерполирано", "интерполирано"],
  constructed: ["constructed", "izvedeno", "izvedeno", "изведено", "изведено"],
  assumed: ["assumed", "pretpostavljeno", "pretpostavljeno", "претпостављено", "претпоставено"],
};

export const FORMS: Record<Form, Message> = {
  level: ["Levels", "Nivoi", "Razine", "Нивои", "Нивоа"],
  growth: ["Growth rates", "Stope rasta", "Stope rasta", "Стопе раста", "Стапки на раст"],
  percent_of_gdp: terms.percentOfGdp,
};

export const UNITS = {
  growth: ["% a year", "% godišnje", "% godišnje", "% годишње", "% годишно"],
  percent_of_gdp: FORMS.percent_of_gdp,
  yearTotal: ["year's total", "godišnji zbir", "godišnji zbroj", "годишњи збир", "годишен збир"],
} satisfies Messages;
