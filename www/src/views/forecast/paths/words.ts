import type { ShockKind } from "../../../generated/api.ts";
import type { Message, Messages } from "../../../i18n/locale.ts";

export const words = {
  assumption: [
    "Path of an assumption",
    "Putanja pretpostavke",
    "Putanja pretpostavke",
    "Путања претпоставке",
    "Патека на претпоставка",
  ],
  judgement: [
    "Judgement on a result",
    "Procjena rezultata",
    "Procjena rezultata",
    "Процена резултата",
    "Процена на резултат",
  ],
  editor: ["Path editor", "Uređivanje putanje", "Uređivanje putanje", "Уређивање путање", "Уредување на патека"],
  kind: ["Kind of judgement", "Vrsta procjene", "Vrsta procjene", "Врста процене", "Вид процена"],
  enterAs: ["Enter as", "Unesi kao", "Unesi kao", "Унеси као", "Внеси како"],
  clear: ["Clear", "Obriši", "Izbriši", "Обриши", "Избриши"],
  addedUnit: [
    "add-factor in each period, {unit}",
    "dodatni faktor u svakom periodu, {unit}",
    "dodatni faktor u svakom razdoblju, {unit}",
    "додатни фактор у сваком периоду, {unit}",
    "додатен фактор во секој период, {unit}",
  ],
  how: [
    "Drag the points, or type or paste figures.",
    "Povucite tačke ili upišite ili zalijepite brojeve.",
    "Povucite točke ili upišite ili zalijepite brojeve.",
    "Превуците тачке или упишите или налепите бројеве.",
    "Повлечете ги точките или внесете или залепете броеви.",
  ],
  identity: [
    "This variable's equation is an identity. Judgement breaks it, and the variable jumps back when the judgement ends; judgement on its parts avoids both.",
    "Jednačina ove varijable je identitet. Procjena ga narušava, a varijabla se nakon nje naglo vraća; procjena njenih dijelova izbjegava oboje.",
    "Jednadžba ove varijable je identitet. Procjena ga narušava, a varijabla se nakon nje naglo vraća; procjena njezinih dijelova izbjegava oboje.",
    "Једначина ове варијабле је идентитет. Процена га нарушава, а варијабла се после ње нагло враћа; процена њених делова избегава обоје.",
    "Равенката на оваа променлива е идентитет. Процената го нарушува, а променливата потоа нагло се враќа; процена на нејзините делови ги избегнува двете.",
  ],
  tooMany: [
    "{n} figures were pasted, and from here there is room for {room}.",
    "Zalijepljeno brojeva: {n}, a odavde ima mjesta za {room}.",
    "Zalijepljeno brojeva: {n}, a odavde ima mjesta za {room}.",
    "Налепљено бројева: {n}, а одавде има места за {room}.",
    "Залепени броеви: {n}, а оттука има место за {room}.",
  ],
} satisfies Messages;

export const KINDS: Record<ShockKind, Message> = {
  exogenous: ["Own path", "Vlastita putanja", "Vlastita putanja", "Сопствена путања", "Сопствена патека"],
  fix: ["Fixed value", "Fiksna vrijednost", "Fiksna vrijednost", "Фиксна вредност", "Фиксна вредност"],
  residual: ["Add-factor", "Dodatni faktor", "Dodatni faktor", "Додатни фактор", "Додатен фактор"],
};

export const HELP: Record<ShockKind, Message> = {
  exogenous: [
    "An empty field keeps the baseline.",
    "Prazno polje zadržava osnovni scenarij.",
    "Prazno polje zadržava osnovni scenarij.",
    "Празно поље задржава основни сценарио.",
    "Празно поле го задржува основното сценарио.",
  ],
  fix: [
    "A fixed value, such as a nowcast, sets the equation aside; where a field is empty the model decides.",
    "Fiksna vrijednost, npr. procjena tekućeg perioda, isključuje jednačinu; gdje je polje prazno, odlučuje model.",
    "Fiksna vrijednost, npr. procjena tekućeg razdoblja, isključuje jednadžbu; gdje je polje prazno, odlučuje model.",
    "Фиксна вредност, нпр. процена текућег периода, искључује једначину; где је поље празно, одлучује модел.",
    "Фиксна вредност, на пр. процена за тековниот период, ја исклучува равенката; каде што полето е празно, одлучува моделот.",
  ],
  residual: [
    "The add-factor is added to the equation, which stays in force; in an equation for growth it builds up.",
    "Dodatni faktor se dodaje jednačini, koja ostaje na snazi; u jednačini rasta on se nagomilava.",
    "Dodatni se faktor dodaje jednadžbi, koja ostaje na snazi; u jednadžbi rasta on se nakuplja.",
    "Додатни фактор се додаје једначини, која остаје на снази; у једначини раста он се нагомилава.",
    "Додатниот фактор се додава на равенката, која останува во сила; во равенка за раст тој се натрупува.",
  ],
};
