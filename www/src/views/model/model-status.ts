import { html, type nothing, type TemplateResult } from "lit";
import type { LabContext } from "../../app/context.ts";
import type { Computation } from "../../engine/computation.ts";
import type { Messages } from "../../i18n/locale.ts";
import { NoData } from "../../models/catalogue.ts";
import type { LoadedModel } from "../../models/loaded-model.ts";
import { status } from "../../ui/status.ts";

const words = {
  noData: [
    "This needs the model's data. Open a data file first.",
    "Za ovo su potrebni podaci modela. Prvo otvorite datoteku s podacima.",
    "Za ovo su potrebni podaci modela. Prvo otvorite datoteku s podacima.",
    "За ово су потребни подаци модела. Прво отворите датотеку са подацима.",
    "За ова се потребни податоците на моделот. Прво отворете датотека со податоци.",
  ],
} satisfies Messages;

export function modelStatus(
  model: Computation<LoadedModel>,
  { locale, engine }: LabContext,
): TemplateResult | typeof nothing {
  if (model.error instanceof NoData) return html`<p class="notice">${locale.say(words.noData)}</p>`;
  return status(model, locale, () => engine.cancel());
}
