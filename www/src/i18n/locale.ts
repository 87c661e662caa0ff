import type { Frequency, LocalText, Period, ResponseUnit } from "../generated/api.ts";
import type { ModelVariable } from "../models/loaded-model.ts";
import { partsOf } from "../models/period.ts";

export const LANGUAGES = ["en", "bs", "hr", "sr", "mk"] as const;
export type Language = (typeof LANGUAGES)[number];

/** Each in its own language. */
export const LANGUAGE_NAMES: Record<Language, string> = {
  en: "English",
  bs: "Bosanski",
  hr: "Hrvatski",
  sr: "Српски",
  mk: "Македонски",
};

/** One wording for each of `LANGUAGES`, in that order. `{name}` marks a value to fill in. */
export type Message = readonly [en: string, bs: string, hr: string, sr: string, mk: string];
/** Messages are kept beside the code that shows them, and so load with it. */
export type Messages = Record<string, Message>;

const words = {
  quarterLetter: ["Q", "Q", "Q", "К", "К"],
  points: ["{n} pp", "{n} p. p.", "{n} p. b.", "{n} п. п.", "{n} п. п."],
  percentOfGdp: ["{n}% of GDP", "{n}% BDP-a", "{n}% BDP-a", "{n}% БДП-а", "{n}% од БДП"],
} satisfies Messages;

const STEP: Record<Frequency, Message> = {
  annual: ["year {n}", "godina {n}", "godina {n}", "година {n}", "година {n}"],
  quarterly: ["quarter {n}", "kvartal {n}", "tromjesečje {n}", "квартал {n}", "квартал {n}"],
  monthly: ["month {n}", "mjesec {n}", "mjesec {n}", "месец {n}", "месец {n}"],
};

/** The singular, then the plural. The other languages abbreviate, which spares their several plural forms. */
const DURATION: Record<Frequency, [Message, Message]> = {
  annual: [
    ["{n} year", "{n} god.", "{n} god.", "{n} год.", "{n} год."],
    ["{n} years", "{n} god.", "{n} god.", "{n} год.", "{n} год."],
  ],
  quarterly: [
    ["{n} quarter", "{n} kv.", "{n} tromj.", "{n} кв.", "{n} кв."],
    ["{n} quarters", "{n} kv.", "{n} tromj.", "{n} кв.", "{n} кв."],
  ],
  monthly: [
    ["{n} month", "{n} mj.", "{n} mj.", "{n} мес.", "{n} мес."],
    ["{n} months", "{n} mj.", "{n} mj.", "{n} мес.", "{n} мес."],
  ],
};

export interface NumberStyle {
  /** Exactly this many; by default, as many as show three significant digits. */
  decimals?: number;
  /** Puts a plus before a positive number. */
  signed?: boolean;
}

/** How many decimals show three significant digits of a number of this size, and never fewer than none. */
export function decimalsFor(size: number): number {
  return size === 0 ? 0 : Math.min(10, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(size)))));
}

/** How many decimals a step, such as a slider's or an axis's, needs. */
export function decimalsOf(step: number): number {
  let decimals = 0;
  while (decimals < 10 && Math.abs(Number(step.toFixed(decimals)) - step) > Math.abs(step) * 1e-9) decimals++;
  return decimals;
}

/** Words and numbers in one language. */
export class Locale {
  private readonly formats = new Map<string, Intl.NumberFormat>();

  constructor(readonly language: Language) {}

  say(message: Message, values: Record<string, string | number> = {}): string {
    const wording = message[LANGUAGES.indexOf(this.language)] ?? message[0];
    if (!wording.includes("{")) return wording;
    return wording.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ""));
  }

  /** A model's or a site's own words, in English if they lack this language. */
  text(text: LocalText | null | undefined): string {
    if (typeof text === "string") return text;
    return text?.[this.language] ?? text?.en ?? Object.values(text ?? {})[0] ?? "";
  }

  /** Plain words if the model has them, else the code. */
  label(variable: ModelVariable): string {
    return this.text(variable.label) || variable.name;
  }

  number(value: number, { decimals, signed = false }: NumberStyle = {}): string {
    const key = `${decimals ?? `~${decimalsFor(value)}`} ${signed}`;
    let format = this.formats.get(key);
    if (!format) {
      // All four write 1.234,5, and browsers leave out the number data of some of them.
      format = new Intl.NumberFormat(this.language === "en" ? "en-GB" : "hr", {
        minimumFractionDigits: decimals ?? 0,
        maximumFractionDigits: decimals ?? decimalsFor(value),
        signDisplay: signed ? "exceptZero" : "negative",
      });
      this.formats.set(key, format);
    }
    return format.format(value).replace("-", "−");
  }

  /** A change with its sign and unit, such as "+0.35%" or "−0.2 pp". */
  change(value: number, unit: ResponseUnit, decimals?: number): string {
    const n = this.number(value, { decimals, signed: true });
    if (unit === "points") return this.say(words.points, { n });
    if (unit === "percent_of_gdp") return this.say(words.percentOfGdp, { n });
    return unit === "percent" ? `${n}%` : n;
  }

  period(period: Period): string {
    const { frequency, year, season } = partsOf(period);
    if (frequency === "annual") return String(year);
    if (frequency === "quarterly") return `${year} ${this.say(words.quarterLetter)}${season}`;
    return `${String(season).padStart(2, "0")}/${year}`;
  }

  /** A period counted from the start of a simulation, such as "quarter 3". */
  step(n: number, frequency: Frequency): string {
    return this.say(STEP[frequency], { n });
  }

  duration(n: number, frequency: Frequency): string {
    return this.say(DURATION[frequency][n === 1 ? 0 : 1], { n: this.number(n) });
  }
}

const locales = new Map<Language, Locale>();

export function localeOf(language: Language): Locale {
  const locale = locales.get(language) ?? new Locale(language);
  locales.set(language, locale);
  return locale;
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** A label as it stands inside a sentence. An abbreviation keeps its capitals. */
export function midSentence(label: string): string {
  return /^\p{Lu}\p{Ll}/u.test(label) ? label.charAt(0).toLowerCase() + label.slice(1) : label;
}
