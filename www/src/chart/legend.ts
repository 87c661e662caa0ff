import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { BAND_OPACITY, colourOf, fillOf, PAGE_PALETTE, type Palette } from "./palette.ts";
import type { Bars, ChartSpec, Line } from "./spec.ts";

/** A mark, 18 wide and 10 high, and what it stands for. */
export interface Key {
  mark: SVGTemplateResult;
  label: string;
}

export function lineKey(line: Line, palette: Palette): Key {
  const colour = colourOf(line, palette);
  const dashes = line.style === "reference" ? "4 3" : "none";
  const mark =
    line.style === "dots"
      ? svg`<circle cx="9" cy="5" r="3" fill=${colour} />`
      : svg`<path d="M0 5h18" stroke=${colour} stroke-width="2.2" stroke-dasharray=${dashes} />`;
  return { mark, label: line.family ?? line.label };
}

export function barKey({ label, colour }: Pick<Bars, "label" | "colour">, palette: Palette): Key {
  const { fill, opacity } = fillOf(colour, palette);
  return { mark: svg`<rect width="18" height="10" rx="1" fill=${fill} fill-opacity=${opacity} />`, label };
}

/** One key for each label in the charts. A chart's only line needs none if the title names it. */
export function keysOf(charts: ChartSpec[], palette: Palette): Key[] {
  const keys = charts.flatMap(({ title, lines, bands = [], bars = [] }) => [
    ...lines.filter(({ label }) => lines.length > 1 || label !== title).map((line) => lineKey(line, palette)),
    ...bars.map((series) => barKey(series, palette)),
    ...bands.map((band, index) => {
      // A narrower band lies on top of the wider ones, and so looks darker.
      const opacity = (1 - (1 - BAND_OPACITY) ** (index + 1)).toFixed(2);
      const mark = svg`<rect width="18" height="10" fill=${colourOf(band, palette)} fill-opacity=${opacity} />`;
      return { mark, label: band.label };
    }),
  ]);
  return [...new Map(keys.map((key) => [key.label, key])).values()];
}

export function legend(charts: ChartSpec[]): TemplateResult | typeof nothing {
  const keys = keysOf(charts, PAGE_PALETTE).map(
    ({ mark, label }) => html`<span><svg width="18" height="10" aria-hidden="true">${mark}</svg> ${label}</span>`,
  );
  return keys.length > 0 ? html`<p class="legend row note">${keys}</p>` : nothing;
}
