import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { LabContext } from "../../../app/context.ts";
import type { Shock } from "../../../generated/api.ts";
import type { Locale, Message } from "../../../i18n/locale.ts";
import { terms } from "../../../i18n/terms.ts";
import type { LoadedModel, ModelVariable } from "../../../models/loaded-model.ts";
import { select } from "../../../ui/select.ts";
import { variableOptions } from "../../../ui/variable-picker.ts";
import { describeShock } from "../../shocks/sentences.ts";
import { listItem } from "../list-item.ts";
import { canTake } from "../rows.ts";
import { updateForecast } from "../scenario.ts";
import type { EditedPath } from "../state.ts";
import { pathIn } from "./own-path.ts";
import { KINDS, words } from "./words.ts";

/** A shock of a forecast's scenario in a few words. */
export function describeChange(shock: Shock, model: LoadedModel, locale: Locale): string {
  const [path, variable] = [pathIn(model, shock), model.variable(shock.variable)];
  return path && variable
    ? `${locale.label(variable)} (${locale.say(KINDS[path.kind]).toLowerCase()})`
    : describeShock(shock, model, locale);
}

/** Judgement on an aggregate is mostly given as a growth rate, and an assumption as a level. */
function opening(variable: ModelVariable, kind: EditedPath["kind"]): EditedPath {
  return { variable: variable.name, kind, growth: (kind === "fix" && canTake(variable, "growth")) || undefined };
}

/** Opens a path for editing, and lists those that the scenario has changed. */
export function pathControls(lab: LabContext, model: LoadedModel): TemplateResult {
  const { store, state, locale } = lab;
  const { edit, scenario = {} } = state.forecast ?? {};
  const open = (name: string, kind: EditedPath["kind"]) => {
    const variable = model.variable(name);
    updateForecast(store, { edit: variable && opening(variable, kind) });
  };
  const chooser = (label: Message, endogenous: boolean) => {
    const variables = model.variables.filter((variable) => variable.endogenous === endogenous);
    return select({
      label: locale.say(label),
      value: variables.find(({ name }) => name === edit?.variable)?.name ?? "",
      options: [{ value: "", label: locale.say(terms.choose) }, ...variableOptions(model, locale, variables)],
      onChange: (name) => open(name, endogenous ? "fix" : "exogenous"),
    });
  };
  const item = (shock: Shock, index: number, shocks: Shock[]) => {
    const path = pathIn(model, shock);
    const remove = () => updateForecast(store, { scenario: { ...scenario, shocks: shocks.toSpliced(index, 1) } });
    return listItem(
      locale,
      describeChange(shock, model, locale),
      path && (() => open(path.variable, path.kind)),
      remove,
    );
  };
  return html`
    <div class="stack tight">
      ${guard([model, locale, edit?.variable], () => [chooser(words.assumption, false), chooser(words.judgement, true)])}
      ${scenario.shocks?.length ? html`<ul class="items">${scenario.shocks.map(item)}</ul>` : nothing}
    </div>
  `;
}
