import { createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** Real GDP grows by this many % a year to 2024, and is projected to grow by the second figure to 2030. */
export const [GROWTH, PROJECTED_GROWTH] = [3, 4.5];
export const INFLATION = 4;

/** An invented World Economic Outlook for Serbia, in the IMF's layout. */
export function inventedOutlook(): string {
  const rows = ["DATAFLOW,COUNTRY,INDICATOR,FREQUENCY,TIME_PERIOD,OBS_VALUE,SCALE,LATEST_ACTUAL_ANNUAL_DATA"];
  let [volume, prices] = [2.5e12, 40];
  for (let year = 2000; year <= 2030; year++) {
    const growth = year > 2024 ? PROJECTED_GROWTH : GROWTH;
    volume *= 1 + growth / 100;
    prices *= 1 + INFLATION / 100;
    const values = { NGDP_R: volume, NGDP_RPCH: growth, NGDP: (volume * prices) / 100, NGDP_D: prices, PCPI: prices };
    for (const [code, value] of Object.entries(values)) rows.push(`IMF.RES:WEO,SRB,${code},A,${year},${value},0,2024`);
  }
  return `${rows.join("\n")}\n`;
}

/** Invented quarterly real GDP for Serbia to 2025Q2, in Eurostat's layout, which grows by this many % a year. */
export function inventedAccounts(growth: number): string {
  const row = (_: unknown, index: number) => {
    const period = `${2005 + Math.floor(index / 4)}-Q${(index % 4) + 1}`;
    return `ESTAT:NAMQ_10_GDP(1.0),Q,CLV_I10,SCA,B1GQ,RS,${period},${90 * (1 + growth / 100) ** (index / 4)}`;
  };
  return ["DATAFLOW,freq,unit,s_adj,na_item,geo,TIME_PERIOD,OBS_VALUE", ...Array.from({ length: 82 }, row), ""].join(
    "\n",
  );
}

export interface Publishers {
  origin: string;
  /** For `site.json`. It names every publisher, so that no real one is asked. */
  mirrors: Record<string, string>;
  requests: { method?: string; path: string }[];
  /** The most requests that were open at one time. */
  mostAtOnce: number;
  close(): Promise<void>;
}

export interface Manners {
  /** Whether a page on another origin may read the answers. */
  cors: boolean;
  /** Requests that match are never answered. */
  stalls?: RegExp;
}

/** All the publishers on one loopback port. Only the Outlook has data, and it is busy when first asked. */
export async function startPublishers({ cors, stalls }: Manners): Promise<Publishers> {
  let open = 0;
  const answer = (path: string): [status: number, body: string] => {
    if (path.includes(",WEO/")) {
      const isFirst = publishers.requests.filter((request) => request.path === path).length === 1;
      return isFirst ? [503, ""] : [200, inventedOutlook()];
    }
    return [404, ""];
  };
  const server = createServer(({ method, url: path = "" }, response) => {
    publishers.requests.push({ method, path });
    publishers.mostAtOnce = Math.max(publishers.mostAtOnce, ++open);
    if (stalls?.test(path)) return;
    const [status, body] = answer(path);
    // Long enough for a second request to overlap, were one sent.
    setTimeout(() => {
      open--;
      response.writeHead(status, cors ? { "access-control-allow-origin": "*" } : {}).end(body);
    }, 20);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const publishers: Publishers = {
    origin,
    mirrors: Object.fromEntries(["eurostat", "ecb", "imf", "world_bank"].map((name) => [name, `${origin}/${name}`])),
    requests: [],
    mostAtOnce: 0,
    close: () =>
      new Promise((closed) => {
        server.close(() => closed());
        server.closeAllConnections();
      }),
  };
  return publishers;
}
