import { html, nothing, type SVGTemplateResult, svg, type TemplateResult } from "lit";
import { PAGE_PALETTE } from "../../../chart/palette.ts";
import type { Root, RootKind } from "../../../generated/api.ts";
import type { Locale } from "../../../i18n/locale.ts";
import { KINDS, words } from "./words.ts";

const RADIUS = 130;
/** A root further out than this is drawn here, in its own direction. */
const REACH = 1.16;

/** A root just outside the circle looks like one on it, so each kind has a shape as well as a colour. */
const MARKS: Record<RootKind, SVGTemplateResult> = {
  stable: svg`<circle r="3.2" fill="var(--_accent)" fill-opacity="0.7" />`,
  unit: svg`<circle r="6" fill="none" stroke=${PAGE_PALETTE.text} stroke-width="1.5" />`,
  forward: svg`<path d="M0-5 5 4H-5z" fill="var(--_series-2)" />`,
  explosive: svg`<path d="M0-5.5 5.5 0 0 5.5-5.5 0z" fill="var(--_alert)" stroke=${PAGE_PALETTE.background} />`,
};

export function markOf(kind: RootKind): TemplateResult {
  return html`<svg class="mark" width="14" height="14" viewBox="-7 -7 14 14" aria-hidden="true">${MARKS[kind]}</svg>`;
}

function placed({ real, imaginary, modulus }: Root, mark: SVGTemplateResult): SVGTemplateResult {
  const scale = RADIUS * Math.min(1, REACH / modulus);
  return svg`<g class="root" transform="translate(${(real * scale).toFixed(1)} ${(-imaginary * scale).toFixed(1)})">${mark}</g>`;
}

/** `marked` gets a halo, with its conjugate. */
export function unitCircle(roots: Root[], locale: Locale, marked?: Root): TemplateResult {
  const { rule, edge, panel, muted } = PAGE_PALETTE;
  const end = RADIUS * REACH + 10;
  const kinds = (Object.keys(KINDS) as RootKind[]).filter((kind) => roots.some((root) => root.kind === kind));
  const halo = svg`<circle r="12" fill="var(--_accent)" fill-opacity="0.2" />`;
  const halos = marked && [marked, { ...marked, imaginary: -marked.imaginary }].map((root) => placed(root, halo));
  return html`
    <figure class="stack tight">
      <svg viewBox="${-end} ${-end} ${2 * end} ${2 * end}" role="img" aria-label=${locale.say(words.circle)}>
        <circle r=${RADIUS} fill=${panel} stroke=${edge} />
        <path d="M${-end} 0H${end}M0 ${-end}V${end}" stroke=${rule} />
        <g font-size="11" fill=${muted}>
          <text x=${RADIUS + 8} y="17">1</text>
          <text x=${-RADIUS - 8} y="17" text-anchor="end">−1</text>
          <text x="9" y=${-RADIUS - 7}>i</text>
          <text x="9" y=${RADIUS + 16}>−i</text>
        </g>
        ${halos ?? nothing} ${roots.toReversed().map((root) => placed(root, MARKS[root.kind]))}
      </svg>
      <figcaption class="legend row note">${kinds.map((kind) => html`<span>${markOf(kind)} ${locale.say(KINDS[kind])}</span>`)}</figcaption>
    </figure>
  `;
}
