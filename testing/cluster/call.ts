import { parseJson, stringifyJson } from "@/lib/domain/json/exact-json";
import type { Answer, Exchange } from "../proxy";

/** A request to a coordinator. */
export interface Call extends Exchange {
  database: string;
  /** The method and the path within the database, such as "POST /_api/cursor". */
  route: string;
  search: URLSearchParams;
  /** Asks the engine something else, as the same user and in the same transaction. Throws what it refuses. */
  ask(path: string, body?: object): Promise<any>;
}

export function callOf(exchange: Exchange, engineUrl: string): Call {
  const { pathname, searchParams } = new URL(exchange.path, engineUrl);
  const [, database = "_system", path] = /^(?:\/_db\/([^/]+))?(.*)$/.exec(pathname)!;
  const passed = ["authorization", "x-arango-trx-id"].filter((name) => exchange.headers[name]);
  const headers = Object.fromEntries(passed.map((name) => [name, String(exchange.headers[name])]));
  return {
    ...exchange,
    database,
    route: `${exchange.method} ${decodeURIComponent(path!)}`,
    search: searchParams,
    async ask(path, body) {
      const init = { headers, ...(body && { method: "POST", body: stringifyJson(body) }) };
      const reply = await fetch(`${engineUrl}/_db/${database}${path}`, init);
      const answer = parseJson<any>(await reply.text());
      if (!reply.ok) throw new Refusal(reply.status, answer.errorNum, answer.errorMessage);
      return answer;
    },
  };
}

export class Refusal extends Error {
  constructor(
    readonly code: number,
    readonly errorNum: number,
    message: string,
  ) {
    super(message);
  }

  get answer(): Answer {
    const { code, errorNum, message: errorMessage } = this;
    const body = JSON.stringify({ error: true, code, errorNum, errorMessage });
    return { status: code, headers: { "content-type": "application/json" }, body };
  }
}

export const jsonOf = ({ body }: { body: string | Buffer }) => parseJson<any>(String(body) || "null");

export function withBody(answer: Answer, body: string): Answer {
  return { ...answer, headers: { ...answer.headers, "content-length": Buffer.byteLength(body) }, body };
}

/** A successful answer with some attributes set. */
export function amended(answer: Answer, amend: (body: any) => object): Answer {
  if (answer.status >= 400) return answer;
  const body = jsonOf(answer);
  return withBody(answer, stringifyJson({ ...body, ...amend(body) }));
}
