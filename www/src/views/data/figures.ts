import type { PeriodRange } from "../../generated/api.ts";
import { decimalsFor, type Locale } from "../../i18n/locale.ts";
import { listed, span } from "../common/phrases.ts";

/** With enough digits to tell a revision. */
export function figure(value: number, locale: Locale): string {
  return locale.number(value, { decimals: Math.abs(value) >= 1e4 ? 0 : Math.min(10, decimalsFor(value) + 2) });
}

/** As it stands in a field: every digit that matters, and no thousands separator. */
export function typed(value: number | null | undefined, locale: Locale): string {
  if (value == null) return "";
  return String(Number(value.toPrecision(10))).replace(".", locale.language === "en" ? "." : ",");
}

export function spans(ranges: PeriodRange[], locale: Locale): string {
  return listed(
    ranges.map((range) => span(range, locale)),
    locale,
  );
}
