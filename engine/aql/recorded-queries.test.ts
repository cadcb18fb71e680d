import { beforeAll, describe, expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";
import { sharedJson } from "@/testing/shared-material";

const recorded: any[] = sharedJson("reference/aql-results.json") ?? [];
const datasets = recorded.length > 0 ? sharedJson("reference/datasets.json") : {};
const root = rootOfTestEngine();

const databaseOf = (dataset: string | null) => (dataset ? root.in(dataset) : root);

/** Without revisions and generated keys, with attributes in order and numbers to 12 digits. */
function comparable(value: any): any {
  if (typeof value === "number") return Number.isInteger(value) ? value : Number(value.toPrecision(12));
  if (Array.isArray(value)) return value.map(comparable);
  if (typeof value !== "object" || value === null) return value;
  const isGenerated = (name: string) => /^_(key|id)$/.test(name) && /(^|\/)\d+$/.test(value[name]);
  const names = Object.keys(value).filter((name) => name !== "_rev" && !isGenerated(name));
  return Object.fromEntries(names.sort().map((name) => [name, comparable(value[name])]));
}

/** The manual keeps each query inside a JavaScript string, where every backslash is doubled. */
const asSent = (query: string) => query.replaceAll("\\\\", "\\");

/** The manual leaves the order of these functions' results open. */
const UNORDERED_CALL = /^RETURN (INTERSECTION|MINUS|ATTRIBUTES)\((?!.*, true \))/;

const asSet = (rows: unknown[]) => rows.map((row) => JSON.stringify(comparable(row))).sort();

describe.skipIf(recorded.length === 0)("queries recorded from a real server", () => {
  beforeAll(async () => {
    for (const [name, { edgeDefinitions, collections }] of Object.entries<any>(datasets)) {
      await root.ok("POST", "/_api/database", { name });
      for (const [collection, documents] of Object.entries<any[]>(collections)) {
        await root.in(name).collection(collection, { type: documents[0]?._from ? 3 : 2 }, documents);
      }
      if (edgeDefinitions.length > 0)
        await root.in(name).ok("POST", "/_api/gharial", { name, edgeDefinitions });
    }
  });

  test.each(recorded)("$name", async ({ dataset, query, bindVars, result }) => {
    // A transaction that is never committed leaves the data as it is for the next query.
    const transaction = await databaseOf(dataset).begin({
      write: Object.keys(datasets[dataset]?.collections ?? {}),
    });
    const rows = await transaction.query(asSent(query), bindVars ?? {}).finally(transaction.abort);
    const isOrdered = !dataset || /\bSORT\b|\bSHORTEST_PATH\b|weightAttribute/.test(query);
    if (UNORDERED_CALL.test(query)) expect(rows.map(asSet)).toEqual(result.map(asSet));
    else if (isOrdered) expect(comparable(rows)).toEqual(comparable(result));
    else expect(asSet(rows)).toEqual(asSet(result));
  });
});
