import type { Message, Messages } from "../../i18n/locale.ts";
import { terms } from "../../i18n/terms.ts";
import type { Behaviour } from "./dynamics.ts";

export const labels = {
  speed: terms.adjustmentSpeed,
  elasticity: [
    "Long-run elasticity",
    "Dugoročna elastičnost",
    "Dugoročna elastičnost",
    "Дугорочна еластичност",
    "Долгорочна еластичност",
  ],
  impact: ["Short-run effect", "Kratkoročni efekat", "Kratkoročni učinak", "Краткорочни ефекат", "Краткорочен ефект"],
  momentum: ["Momentum", "Inercija", "Inercija", "Инерција", "Инерција"],
  examples: ["Examples", "Primjeri", "Primjeri", "Примери", "Примери"],
  target: ["Target", "Cilj", "Cilj", "Циљ", "Цел"],
  path: ["y and its target", "y i njegov cilj", "y i njegov cilj", "y и његов циљ", "y и неговата цел"],
  gap: ["The gap", "Jaz", "Jaz", "Јаз", "Јаз"],
  halfLife: [
    "Half-life, in quarters: {n}.",
    "Vrijeme polovljenja, u kvartalima: {n}.",
    "Vrijeme polovljenja, u tromjesečjima: {n}.",
    "Време половљења, у кварталима: {n}.",
    "Време на преполовување, во квартали: {n}.",
  ],
  cycle: [
    "Length of a cycle, in quarters: {n}.",
    "Dužina ciklusa, u kvartalima: {n}.",
    "Duljina ciklusa, u tromjesečjima: {n}.",
    "Дужина циклуса, у кварталима: {n}.",
    "Должина на циклусот, во квартали: {n}.",
  ],
  root: [
    "Largest root: {n}.",
    "Najveći korijen: {n}.",
    "Najveći korijen: {n}.",
    "Највећи корен: {n}.",
    "Најголем корен: {n}.",
  ],
} satisfies Messages;

export const BEHAVIOURS: Record<Behaviour, { name: Message; sentence: Message }> = {
  converges: {
    name: ["Convergence", "Konvergencija", "Konvergencija", "Конвергенција", "Конвергенција"],
    sentence: [
      "y closes in on its target without passing it.",
      "y se približava cilju i ne prelazi ga.",
      "y se približava cilju i ne prelazi ga.",
      "y се приближава циљу и не прелази га.",
      "y се приближува до целта без да ја надмине.",
    ],
  },
  overshoots: {
    name: ["Overshooting", "Premašivanje", "Premašivanje", "Премашивање", "Надминување"],
    sentence: [
      "The short-run terms carry y past its target, and error correction brings it back.",
      "Kratkoročni članovi nose y preko cilja, a korekcija greške ga vraća.",
      "Kratkoročni članovi nose y preko cilja, a korekcija pogreške ga vraća.",
      "Краткорочни чланови носе y преко циља, а корекција грешке га враћа.",
      "Краткорочните членови го носат y преку целта, а корекцијата на грешката го враќа.",
    ],
  },
  cycles: {
    name: ["Cycles", "Ciklusi", "Ciklusi", "Циклуси", "Циклуси"],
    sentence: [
      "Momentum swings y to and fro across its target, less each time.",
      "Inercija njiše y oko cilja, svaki put sve manje.",
      "Inercija njiše y oko cilja, svaki put sve manje.",
      "Инерција њише y око циља, сваки пут све мање.",
      "Инерцијата го ниша y околу целта, секој пат сè помалку.",
    ],
  },
  zigzags: {
    name: ["Zigzag", "Cik-cak", "Cik-cak", "Цик-цак", "Цик-цак"],
    sentence: [
      "Each quarter corrects too much, so y jumps from one side of its target to the other.",
      "Svaki kvartal ispravlja previše, pa y skače s jedne strane cilja na drugu.",
      "Svako tromjesečje ispravlja previše, pa y skače s jedne strane cilja na drugu.",
      "Сваки квартал исправља превише, па y скаче с једне стране циља на другу.",
      "Секој квартал коригира премногу, па y скока од едната на другата страна на целта.",
    ],
  },
  persists: {
    name: ["No correction", "Bez korekcije", "Bez korekcije", "Без корекције", "Без корекција"],
    sentence: [
      "A gap neither closes nor grows: the equation has a unit root.",
      "Jaz se ne zatvara niti raste: jednačina ima jedinični korijen.",
      "Jaz se ne zatvara niti raste: jednadžba ima jedinični korijen.",
      "Јаз се не затвара нити расте: једначина има јединични корен.",
      "Јазот ниту се затвора ниту расте: равенката има единечен корен.",
    ],
  },
  diverges: {
    name: ["Divergence", "Divergencija", "Divergencija", "Дивергенција", "Дивергенција"],
    sentence: [
      "Any gap grows without end: the equation is explosive.",
      "Svaki jaz raste bez kraja: jednačina je eksplozivna.",
      "Svaki jaz raste bez kraja: jednadžba je eksplozivna.",
      "Сваки јаз расте без краја: једначина је експлозивна.",
      "Секој јаз расте без крај: равенката е експлозивна.",
    ],
  },
};
