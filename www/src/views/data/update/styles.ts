import { css } from "lit";

export const updateStyles = css`
  .update {
    gap: 18px;
  }
  .update :is(h2, h3) {
    outline: none;
  }
  .update .back {
    justify-self: start;
    margin-left: -6px;
  }
  .update section {
    margin-top: 14px;
  }
  .update section > h3 {
    font: 600 1.2em / 1.2 var(--_heading-font);
  }
  .update progress {
    width: min(100%, 24em);
    accent-color: var(--_accent);
  }
  .update .refused {
    padding-block: 10px;
    font-size: 0.93em;
  }
  .pair {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 340px), 1fr));
    gap: 16px 36px;
  }
  .ways {
    margin-top: 6px;
  }
  .way {
    grid-template-rows: auto 1fr auto;
    gap: 8px;
    max-width: 46em;
    padding: 18px 20px 20px;
    border: 1px solid var(--_rule);
    border-radius: 10px;
    overflow-wrap: anywhere;
  }
  .way.drop {
    border: 1px dashed var(--_edge);
  }
  .way .row {
    margin-top: 6px;
  }
  .files :is(th, td) {
    padding-block: 4px;
  }
  .files thead td {
    border-color: var(--_edge);
  }
  .files tbody th {
    overflow-wrap: anywhere;
  }
  .files :is(th, td):first-child {
    padding-left: 0;
  }
  .files td:last-child {
    padding-right: 0;
  }
  .fold > summary {
    min-height: 26px;
    margin-left: 1em;
    padding: 2px 0;
    list-style-position: outside;
  }
  .fold > summary::marker {
    color: var(--_muted);
    font-size: 0.8em;
  }
  .fold > .note {
    margin: 0 0 8px 1.15em;
    overflow-wrap: anywhere;
  }
  .trends {
    margin: 4px 0 10px;
  }
  .trends li {
    margin-top: 4px;
  }
`;
