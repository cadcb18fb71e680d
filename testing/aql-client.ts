import { rootOfTestEngine } from "./engine-client";

/** Root's client of a test engine, with the short forms that tests of AQL need. */
export function aqlOfTestEngine() {
  const root = rootOfTestEngine();
  const run = (query: string, options = {}, bindVars = {}) =>
    root.ok("POST", "/_api/cursor", { query, options, bindVars, batchSize: 1e6 });
  return {
    root,
    /** The cursor's whole reply. */
    run,
    rows: (query: string, bindVars = {}) => root.query(query, bindVars),
    /** The error number that the query fails with, or undefined. */
    errorOf: async (query: string, bindVars = {}, options = {}) =>
      (await root.send("POST", "/_api/cursor", { query, bindVars, options })).body.errorNum,
    warningsOf: async (query: string) => (await run(query)).extra.warnings.map(({ code }: any) => code),
    planOf: async (query: string, bindVars = {}) =>
      (await root.ok("POST", "/_api/explain", { query, bindVars })).plan,
  };
}
