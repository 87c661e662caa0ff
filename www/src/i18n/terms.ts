import type { Messages } from "./locale.ts";

/** Words that several parts of the page use in one sense, and so must translate alike. */
export const terms = {
  variable: ["Variable", "Varijabla", "Varijabla", "Варијабла", "Променлива"],
  series: ["Series", "Serija", "Serija", "Серија", "Серија"],
  period: ["Period", "Period", "Razdoblje", "Период", "Период"],
  value: ["Value", "Vrijednost", "Vrijednost", "Вредност", "Вредност"],
  baseline: ["Baseline", "Osnovni scenarij", "Osnovni scenarij", "Основни сценарио", "Основно сценарио"],
  equation: ["Equation", "Jednačina", "Jednadžba", "Једначина", "Равенка"],
  itsEquation: ["Its equation", "Jednačina", "Jednadžba", "Једначина", "Равенка"],
  dependsOn: ["Depends on", "Zavisi od", "Ovisi o", "Зависи од", "Зависи од"],
  setOutside: [
    "Set outside the model",
    "Zadano izvan modela",
    "Zadano izvan modela",
    "Задато ван модела",
    "Зададено надвор од моделот",
  ],
  coefficient: ["Coefficient", "Koeficijent", "Koeficijent", "Коефицијент", "Коефициент"],
  coefficients: ["Coefficients", "Koeficijenti", "Koeficijenti", "Коефицијенти", "Коефициенти"],
  constant: ["Constant", "Konstanta", "Konstanta", "Константа", "Константа"],
  stdError: ["Std. error", "St. greška", "St. pogreška", "Ст. грешка", "Ст. грешка"],
  adjustmentSpeed: [
    "Adjustment speed",
    "Brzina prilagođavanja",
    "Brzina prilagodbe",
    "Брзина прилагођавања",
    "Брзина на приспособување",
  ],
  method: ["Method", "Metoda", "Metoda", "Метода", "Метод"],
  percentOfGdp: ["% of GDP", "% BDP-a", "% BDP-a", "% БДП-а", "% од БДП"],
  charts: ["Charts", "Grafikoni", "Grafikoni", "Графикони", "Графикони"],
  close: ["Close", "Zatvori", "Zatvori", "Затвори", "Затвори"],
  choose: ["Choose…", "Odaberi…", "Odaberi…", "Изабери…", "Избери…"],
  remove: ["Remove {name}", "Ukloni: {name}", "Ukloni: {name}", "Уклони: {name}", "Отстрани: {name}"],
  andMore: ["and {n} more", "i još {n}", "i još {n}", "и још {n}", "и уште {n}"],
} satisfies Messages;
