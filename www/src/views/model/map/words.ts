import type { Messages } from "../../../i18n/locale.ts";

export const words = {
  blocks: ["Blocks", "Blokovi", "Blokovi", "Блокови", "Блокови"],
  loop: ["Feedback loop {n}", "Povratna sprega {n}", "Povratna veza {n}", "Повратна спрега {n}", "Повратна врска {n}"],
  rest: ["Other variables", "Ostale varijable", "Ostale varijable", "Остале варијабле", "Други променливи"],
  feeds: ["Feeds into", "Utiče na", "Utječe na", "Утиче на", "Влијае на"],
  arcs: [
    "A thicker arrow stands for more links. The numbers count variables.",
    "Deblja strelica znači više veza. Brojevi označavaju broj varijabli.",
    "Deblja strelica znači više veza. Brojevi označavaju broj varijabli.",
    "Дебља стрелица значи више веза. Бројеви означавају број варијабли.",
    "Подебела стрелка значи повеќе врски. Броевите го означуваат бројот на променливи.",
  ],
  around: [
    "Around one variable",
    "Oko jedne varijable",
    "Oko jedne varijable",
    "Око једне варијабле",
    "Околу една променлива",
  ],
  noOther: [
    "No other variable",
    "Nema drugih varijabli",
    "Nema drugih varijabli",
    "Нема других варијабли",
    "Нема други променливи",
  ],
  route: ["The route from a shock", "Put od šoka", "Put od šoka", "Пут од шока", "Патот од шокот"],
  from: ["A shock to", "Šok na", "Šok na", "Шок на", "Шок на"],
  to: ["Reaches", "Stiže do", "Stiže do", "Стиже до", "Стигнува до"],
  settings: [
    "The map has the switches and held variables of the Shocks view. A route passes through the fewest equations; other routes may matter more.",
    "Mapa koristi prekidače i zadržane varijable iz prikaza Šokovi. Put prolazi kroz najmanje jednačina; drugi putevi mogu biti važniji.",
    "Karta koristi prekidače i zadržane varijable iz prikaza Šokovi. Put prolazi kroz najmanje jednadžbi; drugi putovi mogu biti važniji.",
    "Мапа користи прекидаче и задржане варијабле из приказа Шокови. Пут пролази кроз најмање једначина; други путеви могу бити важнији.",
    "Мапата ги користи прекинувачите и задржаните променливи од приказот Шокови. Патот минува низ најмалку равенки; други патишта може да бидат поважни.",
  ],
} satisfies Messages;
