import { css, html, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { LabElement } from "../../app/context.ts";
import type { Period, TimeSeries } from "../../generated/api.ts";
import { decimalsFor, type Locale } from "../../i18n/locale.ts";
import { since } from "../../models/period.ts";
import { element } from "../../ui/element.ts";
import { showDragOnlyInView } from "../../ui/in-view.ts";
import { base } from "../../ui/styles.ts";
import { actualsOf } from "./actuals.ts";
import { coursesOf } from "./courses.ts";
import type { Forecast } from "./forecast.ts";
import { historyOf } from "./history.ts";
import { type Row, unitOf } from "./rows.ts";
import { periodsOf, timelineOf, valueIn } from "./timeline.ts";
import { words } from "./words.ts";

const HISTORY_YEARS = 2;

const styles = css`
  .annual {
    margin: 28px -4px -4px;
    padding: 4px;
  }
  .annual th:first-child {
    position: sticky;
    left: 0;
    min-width: 9.5em;
    padding-left: 0;
    background: var(--_background);
  }
  .annual th .note {
    display: block;
  }
  .annual .past {
    background: var(--_panel);
  }
  .annual tbody tr:not(:last-child) > * {
    padding-bottom: 1px;
    border-bottom: 0;
  }
  .annual tbody tr + tr > * {
    padding-top: 1px;
    color: var(--_muted);
  }
  .annual tbody tr + tr > th:first-child {
    padding-left: 1em;
  }
  .annual .group {
    padding-bottom: 0;
    border-bottom: 0;
    font-weight: 400;
    text-align: center;
  }
`;

/** One decimal, as central banks print, unless the numbers are too small or too large for it. */
function decimalsIn({ form, variable }: Row, series: TimeSeries, years: Period[]): number {
  if (form !== "level" || variable.response === "points") return 1;
  const largest = Math.max(...years.map((year) => Math.abs(valueIn(series, year) ?? 0)));
  return decimalsFor(largest / 10);
}

/** The table of a forecast report: a variable to a row, a year to a column, and a line for each scenario. */
function annualTable(forecast: Forecast, locale: Locale): TemplateResult | typeof nothing {
  const { model, rows, yearly } = forecast;
  const timeline = timelineOf(model, true, HISTORY_YEARS);
  if (!yearly[0]) return nothing;
  const years = periodsOf(yearly[0].scenario, timeline.first);
  const past = since(timeline.firstForecast, timeline.first);
  const cellClass = (column: number) => (column < past ? "number past" : "number");

  const body = (row: Row, index: number) => {
    const [main, ...others] = coursesOf(forecast, "yearly", index, locale);
    if (!main) return nothing;
    const actuals = actualsOf(forecast.actuals, row, timeline);
    const further = actuals ? [...others, { label: locale.say(words.actual), series: actuals.series }] : others;
    const decimals = decimalsIn(row, main.series, years);
    const cells = (series: TimeSeries, from: number) =>
      years.map((year, column) => {
        const value = column < from ? null : valueIn(series, year);
        return html`<td class=${cellClass(column)}>${value === null ? "" : locale.number(value, { decimals })}</td>`;
      });
    const history = past > 0 && locale.say(words.historyIs, { status: historyOf(model, row, timeline, locale).label });
    return html`
      <tbody data-row=${row.id}>
        <tr>
          <th scope="row">
            ${locale.label(row.variable)}
            <span class="note">${[unitOf(row, model.perYear > 1, locale), history].filter(Boolean).join(" · ")}</span>
          </th>
          ${cells(main.series, 0)}
        </tr>
        ${further.map(
          ({ label, series }) => html`
            <tr><th scope="row"><span class="unseen">${locale.label(row.variable)}, </span>${label}</th>${cells(series, past)}</tr>
          `,
        )}
      </tbody>
    `;
  };

  const title = locale.say(words.table);
  return html`
    <section class="annual stack tight">
      <h3>${title}</h3>
      <div class="scroll" tabindex="0" role="group" aria-label=${title}>
        <table>
          <thead>
            <tr>
              <td class="group"></td>
              ${past > 0 ? html`<th class="group past note" scope="colgroup" colspan=${past}>${locale.say(words.history)}</th>` : nothing}
              <th class="group note" scope="colgroup" colspan=${years.length - past}>${coursesOf(forecast, "yearly", 0, locale)[0]?.label}</th>
            </tr>
            <tr>
              <th scope="col"><span class="unseen">${locale.say(words.variable)}</span></th>
              ${years.map((year, column) => html`<th scope="col" class=${cellClass(column)}>${locale.period(year)}</th>`)}
            </tr>
          </thead>
          ${rows.map(body)}
        </table>
      </div>
    </section>
  `;
}

@element("ecm-annual-table")
export class AnnualTable extends LabElement {
  static override styles = [base, styles];

  @property({ attribute: false }) forecast!: Forecast;

  constructor() {
    super();
    showDragOnlyInView(this);
  }

  protected override render(): unknown {
    const { forecast, lab } = this;
    return guard([forecast, lab.locale], () => annualTable(forecast, lab.locale));
  }
}
