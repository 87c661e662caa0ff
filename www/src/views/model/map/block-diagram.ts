import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { Locale } from "../../../i18n/locale.ts";
import { terms } from "../../../i18n/terms.ts";
import type { Group } from "./groups.ts";
import { words } from "./words.ts";

const ROW = 42;
const WIDTH = 64;

export const blockDiagramStyles = css`
  .diagram {
    display: grid;
    grid-template-columns: ${WIDTH}px minmax(0, 1fr) ${WIDTH}px;
  }
  .sides {
    justify-content: space-between;
    font-size: 0.87em;
  }
  .in {
    color: var(--_series-1);
  }
  .out {
    color: var(--_accent);
  }
  .diagram button {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    width: 100%;
    height: ${ROW - 6}px;
    margin-bottom: 6px;
    overflow: hidden;
    border-color: var(--_rule);
    font-size: 0.93em;
    line-height: 1;
    text-align: left;
  }
  .diagram button[aria-pressed="true"] {
    border-color: var(--_text);
    background: var(--_panel);
    font-weight: 600;
  }
`;

interface Arc {
  from: number;
  to: number;
  links: number;
}

/** Drawn to the right of the rows, and mirrored for the left. */
function arcs(all: Arc[], rows: number, side: "in" | "out"): TemplateResult {
  const middle = (row: number) => row * ROW + (ROW - 6) / 2;
  const arc = ({ from, to, links }: Arc) => {
    const reach = 22 + (56 * Math.abs(to - from)) / Math.max(1, rows - 1);
    const [start, end] = [middle(from), middle(to)];
    const width = Math.min(4, 0.6 + 0.7 * Math.sqrt(links));
    return svg`
      <path d="M1 ${start}C${reach} ${start} ${reach} ${end} 8 ${end}" fill="none" stroke="currentColor"
        stroke-width=${width} stroke-opacity="0.7" />
      <path d="M1 ${end}l9 -5v10z" fill="currentColor" />`;
  };
  return html`
    <svg class=${side} width=${WIDTH} height=${rows * ROW} aria-hidden="true">
      <g transform=${side === "in" ? `matrix(-1 0 0 1 ${WIDTH} 0)` : nothing}>${all.map(arc)}</g>
    </svg>
  `;
}

/** All the groups, with arrows into and out of the chosen one: every arrow at once would be a tangle. */
export function blockDiagram(
  groups: Group[],
  chosen: Group,
  locale: Locale,
  onChoose: (group: Group) => void,
): TemplateResult {
  const own = groups.indexOf(chosen);
  const incoming = groups.map(({ feeds }, from) => ({ from, to: own, links: feeds.get(chosen.id) ?? 0 }));
  const outgoing = groups.map(({ id }, to) => ({ from: own, to, links: chosen.feeds.get(id) ?? 0 }));
  const linked = (all: Arc[]) => all.filter(({ links }) => links > 0);
  const row = (group: Group) => html`
    <button aria-pressed=${group === chosen} @click=${() => onChoose(group)}>
      ${group.label} <span class="note">${group.variables.length}</span>
    </button>
  `;
  return html`
    <div class="stack tight">
      <p class="sides row" aria-hidden="true">
        <span class="in">${locale.say(terms.dependsOn)}</span><span class="out">${locale.say(words.feeds)}</span>
      </p>
      <div class="diagram">
        ${arcs(linked(incoming), groups.length, "in")}
        <div role="group" aria-label=${locale.say(words.blocks)}>${groups.map(row)}</div>
        ${arcs(linked(outgoing), groups.length, "out")}
      </div>
      <p class="note">${locale.say(words.arcs)}</p>
    </div>
  `;
}
