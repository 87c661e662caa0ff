import type { ContributionSource } from "../generated/api.ts";
import type { Message, Messages } from "../i18n/locale.ts";
import { terms } from "../i18n/terms.ts";
import type { Part } from "./state.ts";

export const PARTS: Record<Part, Message> = {
  expenditure: ["Expenditure", "Potrošnja", "Potrošnja", "Потрошња", "Потрошувачка"],
  terms: terms.itsEquation,
  shares: ["Each shock", "Svaki šok", "Svaki šok", "Сваки шок", "Секој шок"],
  longRun: ["Long run", "Dugi rok", "Dugi rok", "Дуги рок", "Долг рок"],
};

export const SOURCES: Record<Exclude<ContributionSource, "variable">, Message> = {
  own_past: ["Its own past", "Vlastita prošlost", "Vlastita prošlost", "Сопствена прошлост", "Сопствено минато"],
  add_factor: [
    "Add-factor or past error",
    "Dodatni faktor ili ranija greška",
    "Dodatni faktor ili ranija pogreška",
    "Додатни фактор или ранија грешка",
    "Додатен фактор или мината грешка",
  ],
  held: ["Held on a set path", "Fiksirana putanja", "Fiksirana putanja", "Фиксирана путања", "Фиксирана патека"],
  exogenous: terms.setOutside,
  calendar: [
    "Dummies and trends",
    "Vještačke varijable i trendovi",
    "Binarne varijable i trendovi",
    "Вештачке варијабле и трендови",
    "Вештачки променливи и трендови",
  ],
  coefficients: [
    "Changed coefficients",
    "Izmijenjeni koeficijenti",
    "Izmijenjeni koeficijenti",
    "Измењени коефицијенти",
    "Изменети коефициенти",
  ],
  constant: [
    "Constant and dummies",
    "Konstanta i vještačke varijable",
    "Konstanta i binarne varijable",
    "Константа и вештачке варијабле",
    "Константа и вештачки променливи",
  ],
  discrepancy: [
    "Other, and discrepancy",
    "Ostalo i odstupanje",
    "Ostalo i odstupanje",
    "Остало и одступање",
    "Друго и отстапување",
  ],
};

export const words = {
  heading: [
    "Why it moves: {name}",
    "Zašto se mijenja: {name}",
    "Zašto se mijenja: {name}",
    "Зашто се мења: {name}",
    "Зошто се менува: {name}",
  ],
  trail: ["Trail", "Trag", "Trag", "Траг", "Трага"],
  parts: ["Explain by", "Objasni prema", "Objasni prema", "Објасни према", "Објасни според"],
  total: ["Total", "Ukupno", "Ukupno", "Укупно", "Вкупно"],
  residual: ["Residual", "Ostatak", "Ostatak", "Остатак", "Остаток"],
  cause: ["Comes from", "Potiče od", "Potječe od", "Потиче од", "Потекнува од"],
  others: ["Smaller terms", "Manji članovi", "Manji članovi", "Мањи чланови", "Помали членови"],
  theShock: ["The shock itself", "Sam šok", "Sam šok", "Сам шок", "Самиот шок"],
  shocked: ["shocked", "šok", "šok", "шок", "шок"],
  interaction: ["Interaction", "Međudjelovanje", "Međudjelovanje", "Интеракција", "Интеракција"],
  earlier: [
    "Its own past, before these data",
    "Vlastita prošlost, prije ovih podataka",
    "Vlastita prošlost, prije ovih podataka",
    "Сопствена прошлост, пре ових података",
    "Сопствено минато, пред овие податоци",
  ],
  annualChange: [
    "change on a year earlier",
    "promjena prema prethodnoj godini",
    "promjena prema prethodnoj godini",
    "промена према претходној години",
    "промена во однос на претходната година",
  ],
  fromBaseline: [
    "difference from baseline",
    "razlika od osnovnog scenarija",
    "razlika od osnovnog scenarija",
    "разлика од основног сценарија",
    "разлика од основното сценарио",
  ],
  largest: [
    "{when}: {total}. The largest part is {part}: {name}.",
    "{when}: {total}. Najveći dio je {part}: {name}.",
    "{when}: {total}. Najveći je dio {part}: {name}.",
    "{when}: {total}. Највећи део је {part}: {name}.",
    "{when}: {total}. Најголемиот дел е {part}: {name}.",
  ],
  nothing: [
    "{when}: nothing moves it.",
    "{when}: ništa je ne pomjera.",
    "{when}: ništa je ne pomiče.",
    "{when}: ништа је не помера.",
    "{when}: ништо не ја поместува.",
  ],
  follow: [
    "Choose a variable to follow it upstream.",
    "Odaberite varijablu da biste pratili njene uzroke.",
    "Odaberite varijablu da biste pratili njezine uzroke.",
    "Изаберите варијаблу да бисте пратили њене узроке.",
    "Изберете променлива за да ги следите нејзините причини.",
  ],
  distribute: [
    "Pass its own past on to what caused it",
    "Rasporedi vlastitu prošlost na njene uzroke",
    "Rasporedi vlastitu prošlost na njezine uzroke",
    "Распореди сопствену прошлост на њене узроке",
    "Распореди го сопственото минато на неговите причини",
  ],
  byTerm: [
    "A bar for each term",
    "Stubac za svaki član",
    "Stupac za svaki član",
    "Стубац за сваки члан",
    "Столб за секој член",
  ],
  route: [
    "The shortest route from the shock",
    "Najkraći put od šoka",
    "Najkraći put od šoka",
    "Најкраћи пут од шока",
    "Најкраткиот пат од шокот",
  ],
  method: [
    "How this is worked out",
    "Kako se ovo računa",
    "Kako se ovo računa",
    "Како се ово рачуна",
    "Како се пресметува ова",
  ],
  inModel: [
    "See it in the model",
    "Pogledaj u modelu",
    "Pogledaj u modelu",
    "Погледај у моделу",
    "Погледни во моделот",
  ],
} satisfies Messages;

export const METHODS: Record<Part, Message> = {
  expenditure: [
    "Each component's change is measured against GDP, with imports subtracted. What they leave of GDP has a bar of its own.",
    "Promjena svake komponente mjeri se prema BDP-u, a uvoz se oduzima. Ono što od BDP-a preostane ima svoj stubac.",
    "Promjena svake sastavnice mjeri se prema BDP-u, a uvoz se oduzima. Ono što od BDP-a preostane ima svoj stupac.",
    "Промена сваке компоненте мери се према БДП-у, а увоз се одузима. Оно што од БДП-а преостане има свој стубац.",
    "Промената на секоја компонента се мери во однос на БДП, а увозот се одзема. Остатокот од БДП има свој столб.",
  ],
  terms: [
    "In a linear equation a bar is a coefficient times a variable's change. In any other, a function such as a logarithm passes changes on at its average slope between the two paths compared, on the left side too, and a product weights each factor's change by the other's mean. So the bars add up exactly, and the residual is only the solver's rounding.",
    "U linearnoj jednačini stubac je koeficijent puta promjena varijable. Inače funkcija, poput logaritma, prenosi promjene prosječnim nagibom između dvije upoređene putanje, i na lijevoj strani, a proizvod ponderiše promjenu svakog faktora prosjekom drugog. Zato se stupci tačno sabiraju, a ostatak je samo zaokruživanje.",
    "U linearnoj jednadžbi stupac je koeficijent puta promjena varijable. Inače funkcija, poput logaritma, prenosi promjene prosječnim nagibom između dviju uspoređenih putanja, i na lijevoj strani, a umnožak ponderira promjenu svakog faktora prosjekom drugoga. Zato se stupci točno zbrajaju, a ostatak je samo zaokruživanje.",
    "У линеарној једначини стубац је коефицијент пута промена варијабле. Иначе функција, попут логаритма, преноси промене просечним нагибом између две упоређене путање, и на левој страни, а производ пондерише промену сваког чиниоца просеком другог. Зато се ступци тачно сабирају, а остатак је само заокруживање.",
    "Во линеарна равенка столбот е коефициент помножен со промената на променливата. Инаку функција, како логаритмот, ги пренесува промените со просечниот наклон меѓу двете споредени патеки, и на левата страна, а производот ја пондерира промената на секој множител со просекот на другиот. Затоа столбовите точно се собираат, а остатокот е само заокружување.",
  ],
  shares: [
    "The model is solved once for each shock alone; a variable that another shock fixes stays at baseline. The interaction is what the shocks do only together, and is zero in a linear model.",
    "Model se rješava za svaki šok zasebno; varijabla koju fiksira drugi šok ostaje na osnovnom scenariju. Međudjelovanje je ono što šokovi čine samo zajedno i u linearnom modelu iznosi nula.",
    "Model se rješava za svaki šok zasebno; varijabla koju fiksira drugi šok ostaje na osnovnom scenariju. Međudjelovanje je ono što šokovi čine samo zajedno i u linearnom modelu iznosi nula.",
    "Модел се решава за сваки шок засебно; варијабла коју фиксира други шок остаје на основном сценарију. Интеракција је оно што шокови чине само заједно и у линеарном моделу износи нула.",
    "Моделот се решава за секој шок одделно; променливата што ја фиксира друг шок останува на основното сценарио. Интеракцијата е она што шоковите го прават само заедно и во линеарен модел е нула.",
  ],
  longRun: [
    "The target is the value at which the long-run relation would hold, given the other variables. The half-life counts the error-correction term alone; short-run terms and feedback can make the gap close sooner or later. Trend growth, add-factors and terms outside the relation can keep a lasting distance from the target.",
    "Cilj je vrijednost pri kojoj bi dugoročna veza važila uz date ostale varijable. Poluvrijeme uzima u obzir samo član korekcije greške; kratkoročni članovi i povratne veze mogu ubrzati ili usporiti zatvaranje jaza. Trendni rast, dodatni faktori i članovi izvan veze mogu održavati trajan razmak od cilja.",
    "Cilj je vrijednost pri kojoj bi dugoročna veza vrijedila uz dane ostale varijable. Poluvrijeme uzima u obzir samo član korekcije pogreške; kratkoročni članovi i povratne veze mogu ubrzati ili usporiti zatvaranje jaza. Trendni rast, dodatni faktori i članovi izvan veze mogu održavati trajan razmak od cilja.",
    "Циљ је вредност при којој би дугорочна веза важила уз дате остале варијабле. Полувреме узима у обзир само члан корекције грешке; краткорочни чланови и повратне везе могу убрзати или успорити затварање јаза. Трендни раст, додатни фактори и чланови ван везе могу одржавати трајан размак од циља.",
    "Целта е вредноста при која би важела долгорочната врска, за дадени други променливи. Полувремето го зема предвид само членот за корекција на грешката; краткорочните членови и повратните врски може да го забрзаат или забават затворањето на јазот. Трендовскиот раст, додатните фактори и членовите надвор од врската може да одржуваат трајно растојание од целта.",
  ],
};
