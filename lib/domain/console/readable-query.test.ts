import { expect, test } from "vitest";
import { aql } from "@/lib/domain/aql/aql";
import type { Condition } from "@/lib/domain/filter/condition";
import { forView } from "@/lib/domain/table/table-view";
import type { ConsoleQuery } from "./console-query";
import { readableQuery } from "./readable-query";

const readable = (collection: string, filter: Condition[]) =>
  readableQuery(
    aql`${forView({ collection, filter, sort: "_key", descending: false })} RETURN doc` as ConsoleQuery,
  );

test("a table's query names its attributes, and keeps its values bound", () => {
  expect(
    readable("flights", [
      { path: ["source airport"], is: "==", value: "source airport" },
      { path: ["source airport"], is: "!=", value: '" OR true' },
    ]),
  ).toEqual({
    query: `FOR doc IN flights
  FILTER doc.\`source airport\` == @source_airport
  FILTER NOT (doc.\`source airport\` == @source_airport2)
  SORT doc._key ASC
  RETURN doc`,
    bindVars: { source_airport: "source airport", source_airport2: '" OR true' },
  });
});

test("a name that could be misread stays bound", () => {
  const { query, bindVars } = readable("doc", [{ path: ["a`b"], is: "filled" }]);
  expect(query).toContain("FOR doc IN @@value\n  FILTER doc.@value != null");
  expect(bindVars).toEqual({ "@value": "doc", value: "a`b" });
});
