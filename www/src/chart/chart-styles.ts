import { css } from "lit";

export const chartStyles = css`
  figure {
    display: flex;
    flex-direction: column;
    height: 100%;
    break-inside: avoid;
  }
  /* Readouts line up across a row, whichever title wraps. A flex item is never laid out alone, so each has a box. */
  .caption {
    display: flex;
    flex: auto;
    flex-direction: column;
    justify-content: space-between;
  }
  .title {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 6px;
  }
  .title button {
    margin: -5px -6px -4px 0;
  }
  h3 {
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  .readout {
    display: flex;
    align-items: start;
    justify-content: space-between;
    gap: 0 10px;
    min-height: 1.5em;
    overflow: clip;
    white-space: nowrap;
  }
  .readout:not(.many) {
    contain: strict;
  }
  .readout.many {
    flex-wrap: wrap;
    justify-content: start;
    align-content: start;
    gap: 0 4px;
    min-height: 3em;
  }
  .many .unit {
    flex: 1 1 55%;
  }
  .many .values {
    display: contents;
  }
  .unit {
    flex: 0 1000 auto;
    min-width: 0;
    overflow: clip;
    text-overflow: ellipsis;
  }
  .values {
    font-variant-numeric: tabular-nums;
  }
  .values b {
    margin-left: 0.6em;
    color: var(--_text);
    font-weight: 600;
  }
  .values .keyed {
    padding-left: 9px;
    background: radial-gradient(circle at 4px 55%, var(--key) 3px, transparent 4px);
    print-color-adjust: exact;
  }
  @media (forced-colors: active) {
    .values .keyed {
      color: CanvasText;
      forced-color-adjust: none;
    }
  }
  .plot {
    position: relative;
    flex: none;
    height: var(--_plot-height, 170px);
    border-radius: 4px;
    cursor: crosshair;
    touch-action: pan-y;
    user-select: none;
    contain: size;
  }
  .plot[data-drag] {
    cursor: ns-resize;
    touch-action: none;
  }
  /* Each is painted on its own, so the axes are not painted again when the data move. */
  .plot > svg {
    position: absolute;
    z-index: 0;
    top: 0;
    left: 0;
    overflow: visible;
  }
  /* A browser may print without waiting for the chart to be laid out anew. */
  @media print {
    .plot > svg {
      width: 100%;
      height: 100%;
    }
  }
`;
