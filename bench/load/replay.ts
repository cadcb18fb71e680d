import { Database } from "arangojs";

/** A request that the dashboard sent to the database, with the reply that it got. */
export interface RecordedCall {
  method: string;
  path: string;
  headers: Record<string, string>;
  body: string;
  reply: string;
}

/** What the server makes up anew in each visit: tokens, revisions and the transaction's id. */
const MADE_UP = /"jwt":"([^"]+)"|"_rev":"([^"]+)"|"result":\{"id":"(\d+)"/g;
const madeUpIn = (text: string): string[] =>
  Array.from(text.matchAll(MADE_UP), (match) => match.slice(1).join(""));

/** Sends the recorded calls straight through arangojs. `swaps` pairs each recorded name with this visit's. */
export function replayer(url: string, calls: RecordedCall[]): (swaps: [string, string][]) => Promise<void> {
  const driver = new Database({ url, poolSize: 1000, forceContentLength: true });
  return async (firstSwaps) => {
    const swaps = new Map(firstSwaps);
    const swapped = (text: string): string =>
      [...swaps].reduce((result, pair) => result.replaceAll(...pair), text);
    for (const { method, path, headers, body, reply } of calls) {
      const { pathname, searchParams } = new URL(swapped(path), url);
      const answer = await driver.request({
        method,
        pathname: `../..${pathname}`,
        search: searchParams,
        headers: JSON.parse(swapped(JSON.stringify(headers))),
        body: swapped(body) || undefined,
      });
      const expected = madeUpIn(reply);
      if (expected.length === 0) continue;
      const text = JSON.stringify(answer);
      if (text.includes('"error":true')) throw new Error(`${method} ${pathname}: ${text}`);
      madeUpIn(text).forEach((value, index) => swaps.set(expected[index] ?? value, value));
    }
  };
}
