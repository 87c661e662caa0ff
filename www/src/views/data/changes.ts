import type { LabContext } from "../../app/context.ts";
import type { ModelTexts } from "../../engine/protocol.ts";
import type { DataSeries, Dataset, Mapping, TimeSeries } from "../../generated/api.ts";
import { LANGUAGES, localeOf } from "../../i18n/locale.ts";
import { withData } from "../../work/own-model.ts";
import { currentData, textsOf } from "./databank.ts";
import { words } from "./words.ts";

const queues = new WeakMap<object, Promise<unknown>>();

/** Each change starts from the data that the one before it left, however quickly it follows. */
function inTurn(lab: LabContext, change: (texts: ModelTexts, data?: Dataset) => Promise<Dataset | undefined>) {
  const { store, work } = lab;
  const done = (queues.get(work) ?? Promise.resolve()).then(async () => {
    const { model, data: view } = store.state;
    const [document, data] = await currentData(lab);
    const changed = await change(textsOf(document, data), data);
    if (changed && store.state.model === model) await work.setData(changed, view?.baseline);
  });
  queues.set(
    work,
    done.catch(() => undefined),
  );
  return done;
}

/** A null empties its cell. */
export function writeValues(lab: LabContext, name: string, values: TimeSeries): Promise<void> {
  return inTurn(lab, async (texts) => (await lab.workbench.call("editData", { ...texts, name, values })).data);
}

export function moveForecast(lab: LabContext, window: Pick<Mapping, "forecast_start" | "forecast_end">): Promise<void> {
  const nothing = { title: "", series: [], mapping: { series: [], ...window } };
  return inTurn(lab, async (texts) => (await lab.workbench.call("importData", { ...texts, ...nothing })).data);
}

export function setFuture(lab: LabContext, name: string, future: Pick<DataSeries, "then" | "tracked">): Promise<void> {
  const changed = (series: DataSeries) => (series.name === name ? { ...series, ...future } : series);
  return inTurn(lab, async (_, data) => data && { ...data, series: data.series.map(changed) });
}

/** Takes new data, and replaces what the baseline said of itself, which was true of the old. */
export function adopt({ work, store }: LabContext, data: Dataset, file: string): Promise<void> {
  const description = Object.fromEntries(
    LANGUAGES.map((language) => [language, localeOf(language).say(words.rebuilt, { file })]),
  );
  return work.edit((document) => {
    const changed = withData(document, data, store.state.data?.baseline);
    const baselines = changed.baselines?.map((entry) =>
      document.baselines?.includes(entry) ? entry : { ...entry, description },
    );
    return { ...changed, baselines };
  });
}
