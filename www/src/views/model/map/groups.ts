import type { DependencyMap } from "../../../generated/api.ts";
import type { Locale } from "../../../i18n/locale.ts";
import { terms } from "../../../i18n/terms.ts";
import type { LoadedModel } from "../../../models/loaded-model.ts";
import { words } from "./words.ts";

const MOST_LOOPS = 8;

export interface Group {
  id: string;
  label: string;
  variables: string[];
  /** How many links lead from it to each other group, by id. */
  feeds: Map<string, number>;
}

/** The model's blocks. One that names none is divided by its structure: inputs, feedback loops, and the rest. */
export function groupsOf(model: LoadedModel, { links, loops }: DependencyMap, locale: Locale): Group[] {
  const { blocks = [] } = model.document;
  const names = (isWanted: (variable: LoadedModel["variables"][number]) => boolean) =>
    model.variables.filter(isWanted).map(({ name }) => name);
  const listed =
    blocks.length > 0
      ? blocks.map(({ id, label }) => ({
          id,
          label: locale.text(label),
          variables: names(({ block }) => block === id),
        }))
      : [
          { id: "#inputs", label: locale.say(terms.setOutside), variables: names(({ endogenous }) => !endogenous) },
          ...loops.slice(0, MOST_LOOPS).map((variables, index) => ({
            id: `#loop${index + 1}`,
            label: locale.say(words.loop, { n: index + 1 }),
            variables,
          })),
        ];
  const placed = new Set(listed.flatMap(({ variables }) => variables));
  const rest = { id: "#rest", label: locale.say(words.rest), variables: names(({ name }) => !placed.has(name)) };
  const groups = [...listed, rest]
    .filter(({ variables }) => variables.length > 0)
    .map((group): Group => ({ ...group, feeds: new Map() }));
  const homes = new Map(groups.flatMap((group) => group.variables.map((name) => [name, group])));
  for (const link of links) {
    const [from, to] = [homes.get(link.from), homes.get(link.to)];
    if (from && to && from !== to) from.feeds.set(to.id, (from.feeds.get(to.id) ?? 0) + 1);
  }
  return groups;
}
