import { html, nothing, type TemplateResult } from "lit";
import type { Locale, Message, Messages } from "../i18n/locale.ts";
import type { LinkNotice } from "./link.ts";

const NOTICES: Record<LinkNotice["code"], Message> = {
  damaged: [
    "This link is damaged or incomplete.",
    "Ovaj link je oštećen ili nepotpun.",
    "Ova je poveznica oštećena ili nepotpuna.",
    "Овај линк је оштећен или непотпун.",
    "Оваа врска е оштетена или нецелосна.",
  ],
  oversized: [
    "This link holds too much to be opened.",
    "Ovaj link sadrži previše podataka da bi se otvorio.",
    "Ova poveznica sadrži previše podataka da bi se otvorila.",
    "Овај линк садржи превише података да би се отворио.",
    "Оваа врска содржи премногу податоци за да се отвори.",
  ],
  later: [
    "This link was made by a later version of this page.",
    "Ovaj link je napravljen u novijoj verziji ove stranice.",
    "Ova je poveznica izrađena u novijoj inačici ove stranice.",
    "Овај линк је направљен у новијој верзији ове странице.",
    "Оваа врска е направена во понова верзија на оваа страница.",
  ],
  otherModel: [
    "The scenario in this link was made for another model.",
    "Scenarij u ovom linku napravljen je za drugi model.",
    "Scenarij u ovoj poveznici izrađen je za drugi model.",
    "Сценарио у овом линку направљен је за други модел.",
    "Сценариото во оваа врска е направено за друг модел.",
  ],
  ownModel: [
    "This link is for a model kept in another browser. A link from the Share button carries the model with it.",
    "Ovaj link je za model sačuvan u drugom pregledniku. Link iz dugmeta Podijeli nosi i sam model.",
    "Ova je poveznica za model spremljen u drugom pregledniku. Poveznica iz gumba Podijeli nosi i sam model.",
    "Овај линк је за модел сачуван у другом прегледачу. Линк из дугмета Подели носи и сам модел.",
    "Оваа врска е за модел зачуван во друг прелистувач. Врската од копчето Сподели го носи и самиот модел.",
  ],
  noModel: [
    "This link is for the model “{name}”, which this site does not have.",
    "Ovaj link je za model „{name}”, kojeg nema na ovoj stranici.",
    "Ova je poveznica za model „{name}”, kojega nema na ovoj stranici.",
    "Овај линк је за модел „{name}”, којег нема на овом сајту.",
    "Оваа врска е за моделот „{name}“, кој го нема на оваа страница.",
  ],
  noView: [
    "This link is for the view “{name}”, which this site does not have.",
    "Ovaj link je za prikaz „{name}”, kojeg nema na ovoj stranici.",
    "Ova je poveznica za prikaz „{name}”, kojega nema na ovoj stranici.",
    "Овај линк је за приказ „{name}”, којег нема на овом сајту.",
    "Оваа врска е за приказот „{name}“, кој го нема на оваа страница.",
  ],
  noPreset: [
    "This link is for the shock “{name}”, which its model does not have.",
    "Ovaj link je za šok „{name}”, kojeg nema u tom modelu.",
    "Ova je poveznica za šok „{name}”, kojega nema u tom modelu.",
    "Овај линк је за шок „{name}”, којег нема у том моделу.",
    "Оваа врска е за шокот „{name}“, кој го нема во тој модел.",
  ],
  revised: [
    "This was made with revision {made} of the model, and is shown with revision {now}. The numbers may differ.",
    "Ovo je napravljeno s revizijom {made} modela, a prikazano je s revizijom {now}. Brojevi se mogu razlikovati.",
    "Ovo je izrađeno s revizijom {made} modela, a prikazano je s revizijom {now}. Brojevi se mogu razlikovati.",
    "Ово је направљено са ревизијом {made} модела, а приказано је са ревизијом {now}. Бројеви се могу разликовати.",
    "Ова е направено со ревизија {made} на моделот, а е прикажано со ревизија {now}. Бројките може да се разликуваат.",
  ],
};

const words = {
  instead: [
    "The default view is shown instead.",
    "Zato je prikazan početni prikaz.",
    "Zato je prikazan početni prikaz.",
    "Зато је приказан почетни приказ.",
    "Затоа е прикажан почетниот приказ.",
  ],
  dismiss: ["Dismiss", "U redu", "U redu", "У реду", "Во ред"],
} satisfies Messages;

export function describeNotice(notice: LinkNotice, locale: Locale): string {
  return locale.say(NOTICES[notice.code], notice);
}

export function linkNotice(notice: LinkNotice, locale: Locale, dismiss: () => void): TemplateResult {
  const isRefused = notice.code !== "revised";
  return html`
    <div class="notice link" role=${isRefused ? "alert" : "status"}>
      <p>${describeNotice(notice, locale)} ${isRefused ? locale.say(words.instead) : nothing}</p>
      ${notice.code === "damaged" && notice.cause ? html`<p class="note">${notice.cause.slice(0, 300)}</p>` : nothing}
      <button class="screen-only" @click=${dismiss}>${locale.say(words.dismiss)}</button>
    </div>
  `;
}
