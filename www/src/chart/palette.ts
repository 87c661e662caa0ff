import type { Bars, Line } from "./spec.ts";

/** Colours are attributes rather than styles, so that the same drawing can stand alone in a file. */
export interface Palette {
  text: string;
  muted: string;
  edge: string;
  rule: string;
  panel: string;
  background: string;
  series: string[];
}

export const PAGE_PALETTE: Palette = {
  text: "var(--_text)",
  muted: "var(--_muted)",
  edge: "var(--_edge)",
  rule: "var(--_rule)",
  panel: "var(--_panel)",
  background: "var(--_background)",
  series: [0, 1, 2, 3, 4, 5].map((index) => `var(--_series-${index})`),
};

export const BAND_OPACITY = 0.14;

export function colourOf({ style, colour = 0 }: Pick<Line, "style" | "colour">, palette: Palette): string {
  if (style === "reference") return palette.muted;
  return style === "dots" || style === "total"
    ? palette.text
    : (palette.series[colour % palette.series.length] ?? palette.text);
}

export function fillOf(colour: Bars["colour"], palette: Palette): { fill: string; opacity: number } {
  if (typeof colour === "string") return { fill: palette.edge, opacity: colour === "dark" ? 1 : 0.35 };
  return { fill: colourOf({ colour }, palette), opacity: colour < palette.series.length ? 0.8 : 0.4 };
}
