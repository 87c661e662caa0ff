import { css, html, type TemplateResult } from "lit";
import { LabElement } from "../../app/context.ts";
import { VIEWS } from "../../app/views.ts";
import { Computation } from "../../engine/computation.ts";
import { element } from "../../ui/element.ts";
import { Sections } from "../../ui/sections.ts";
import { base } from "../../ui/styles.ts";
import { guidance } from "../../work/guidance.ts";
import { obstacleOf } from "../../work/obstacle.ts";
import { showTool, TOOL_IDS, type ToolId } from "./state.ts";
import { TOOLS } from "./tools.ts";

/** The others also serve a model that does not solve yet, as one still to be estimated. */
const NEED_A_FORECAST: ToolId[] = ["target", "multipliers", "debt", "workbook"];

/** The forecaster's tools, one step in from the public views. */
@element("ecm-tools-view")
export class ToolsView extends LabElement {
  static override styles = [
    base,
    css`
      .top {
        padding-top: 20px;
      }
    `,
  ];

  private readonly sections = new Sections(this, TOOLS);
  private readonly obstacle = new Computation<Error | undefined>(this);

  protected override render(): TemplateResult {
    const { lab, sections } = this;
    const chosen = lab.state.tools?.tool ?? TOOL_IDS[0];
    const tabs = sections.tabs(lab, lab.locale.say(VIEWS.tools.label), chosen, (tool) => showTool(lab.store, tool));
    this.obstacle.request(lab.edition, () => obstacleOf(lab.catalogue, lab.state.model));
    const obstacle = NEED_A_FORECAST.includes(chosen) ? this.obstacle.value : undefined;
    return html`<div class="top screen-only">${tabs}</div>${obstacle ? guidance(obstacle, lab) : sections.content(lab, chosen)}`;
  }
}
