import { html } from "lit";
import type { LabContext } from "../../app/context.ts";
import { readTyped } from "./cells.ts";
import { typed } from "./figures.ts";
import { words } from "./words.ts";

/** A number with either decimal mark, which `type=number` takes only as the browser's language has it. */
export function numberField(lab: LabContext, label: string, value: number, onChange: (value: number) => void) {
  const change = async (event: Event) => {
    const input = event.target as HTMLInputElement;
    const read = await readTyped(lab, input.value).catch(() => null);
    input.setCustomValidity(read === null ? lab.locale.say(words.notNumbers) : "");
    if (input.reportValidity() && read !== null) onChange(read);
  };
  return html`
    <label class="field">
      <span class="name">${label}</span>
      <input autocomplete="off" .value=${typed(value, lab.locale)} @change=${change} />
    </label>
  `;
}
