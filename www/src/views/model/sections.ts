import { html } from "lit";
import type { Section } from "../../ui/sections.ts";
import type { SectionId } from "./state.ts";

export const SECTIONS: Record<SectionId, Section> = {
  equations: {
    label: ["Equations", "Jednačine", "Jednadžbe", "Једначине", "Равенки"],
    load: () => import("./equation-list.ts"),
    render: (lab) => html`<ecm-equation-list .lab=${lab}></ecm-equation-list>`,
  },
  map: {
    label: ["Map", "Mapa", "Karta", "Мапа", "Мапа"],
    load: () => import("./map/model-map.ts"),
    render: (lab) => html`<ecm-model-map .lab=${lab}></ecm-model-map>`,
  },
  stability: {
    label: ["Stability", "Stabilnost", "Stabilnost", "Стабилност", "Стабилност"],
    load: () => import("./stability/stability.ts"),
    render: (lab) => html`<ecm-stability .lab=${lab}></ecm-stability>`,
  },
  editor: {
    label: ["Edit", "Uredi", "Uredi", "Уреди", "Уреди"],
    load: () => import("./editor/model-editor.ts"),
    render: (lab) => html`<ecm-model-editor .lab=${lab}></ecm-model-editor>`,
  },
};
