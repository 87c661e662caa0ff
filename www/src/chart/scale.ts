type Ends = [from: number, to: number];

/** Takes values to pixels, and back. d3-scale would add its colours and number formats to the first visit. */
export interface Scale {
  (value: number): number;
  invert(pixel: number): number;
  domain(): Ends;
  range(): Ends;
}

/** Where the two ends are one, everything falls in the middle. */
function between([from, to]: Ends, [start, end]: Ends): (value: number) => number {
  const [origin, slope] = from === to ? [(start + end) / 2, 0] : [start, (end - start) / (to - from)];
  return (value) => origin + slope * (value - from);
}

export function linearScale(domain: Ends, range: Ends): Scale {
  return Object.assign(between(domain, range), {
    invert: between(range, domain),
    domain: () => domain,
    range: () => range,
  });
}
