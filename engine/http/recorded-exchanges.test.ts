import { describe, expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";
import { type Exchange, prepareState } from "@/testing/engine-exchange-states";
import { sharedJson } from "@/testing/shared-material";

const exchanges: Exchange[] = sharedJson("reference/http-exchanges.json") ?? [];
const root = rootOfTestEngine();

const UNSERVED = ["RestAdminSupportInfo", "RestAdminCompact", "RestEndpointGet", "RestQueryRules"];

/** Parts whose attributes depend on the server's build, its other collections or its planner. */
const FREE_FORM = [
  /^RestVersionDetails\.details$/,
  /^RestIndexAllIndexes\.identifiers$/,
  /^RestFetchUserDatabaseListFull\.result\._system\.collections$/,
  /\.(nodes|variables|ast)$/,
];

const typeOf = (value: unknown) => (value === null ? "null" : Array.isArray(value) ? "array" : typeof value);

function differences(actual: any, recorded: any, path: string): string[] {
  if (typeOf(actual) !== typeOf(recorded)) return [`${path} is ${typeOf(actual)}, not ${typeOf(recorded)}`];
  if (FREE_FORM.some((pattern) => pattern.test(path))) return [];
  if (Array.isArray(recorded)) {
    if (recorded.length > 0 && actual.length === 0 && !path.endsWith(".rules")) return [`${path} is empty`];
    return actual
      .slice(0, recorded.length)
      .flatMap((item: unknown, at: number) => differences(item, recorded[at], `${path}[${at}]`));
  }
  if (typeOf(recorded) !== "object") return [];
  return Object.keys({ ...actual, ...recorded }).flatMap((name) =>
    differences(actual[name], recorded[name], `${path}.${name}`),
  );
}

/** Puts today's ids and revisions in place of the recorded ones. */
async function adapted({ name, request }: Exchange, standIn: string | void) {
  const headers = Object.fromEntries(request.headers.map((line) => line.split(": ")));
  if (headers["If-None-Match"])
    return { ...request, body: undefined, headers: { "If-None-Match": `"${standIn}"` } };
  let body = request.body ?? undefined;
  if (name === "RestDocumentHandlerDeleteDocumentRevMulti") {
    body = await root.ok("PUT", "/_api/document/products?onlyget=true", ["1", "2"]);
  }
  return { ...request, headers, body, path: standIn ? request.path.replace(/\d{5}/, standIn) : request.path };
}

describe.skipIf(exchanges.length === 0)("replies match those of a real server", () => {
  test.each([...new Set(exchanges.map(({ name }) => name))])("%s", async (name) => {
    const steps = exchanges.filter((exchange) => exchange.name === name);
    let standIn = await prepareState(root, steps[0]!);
    for (const exchange of steps) {
      const { method, path, headers, body } = await adapted(exchange, standIn);
      const answer = await root.with(headers).send(method, path, body);
      const { response } = exchange;
      if (UNSERVED.includes(name)) {
        expect(answer.body).toMatchObject({ code: 501, errorNum: 9 });
        continue;
      }
      expect([answer.status, answer.body?.errorNum], answer.text).toEqual([
        response.status,
        response.body?.errorNum,
      ]);
      expect(differences(answer.body, response.body, name)).toEqual([]);
      expect([...answer.headers.keys()]).toEqual(expect.arrayContaining(Object.keys(response.headers)));
      if (path.startsWith("/_api/import") && answer.status === 201)
        expect(answer.body).toEqual(response.body);
      if (path.startsWith("/_api/gharial") && answer.body.graph) {
        expect(answer.body.graph).toEqual({ ...response.body.graph, _rev: answer.body.graph._rev });
      }
      if (path === "/_api/cursor") standIn = answer.body.id;
    }
  });
});
