import { expect, test } from "@playwright/test";
import { ApiDescription } from "@/testing/api-description";
import { SHAPES } from "@/testing/costly-shapes";
import { portabilityProblems } from "@/testing/portable-aql";
import { sharedJson } from "@/testing/shared-material";
import { recordedRequests } from "./support/recordings";
import { isKnownToWork } from "./support/undescribed-requests";

for (const version of ["3.11", "3.12", "4.x"]) {
  test(`every request sent during these tests fits the API of ArangoDB ${version}`, () => {
    const file = sharedJson(`reference/openapi-${version}.json`);
    test.skip(!file, "The description is not beside the checkout.");
    const description = new ApiDescription(file);
    const removed = { method: "GET", path: "/_db/x/_api/collection", search: "?noSuchParameter=1" };
    expect(description.problemsOf(removed)).toEqual([
      "GET /_api/collection: ?noSuchParameter is not described",
    ]);

    const requests = recordedRequests();
    expect(requests.length).toBeGreaterThan(0);
    const problems = new Set(requests.flatMap((request) => description.problemsOf(request)));
    expect([...problems].filter((problem) => !isKnownToWork(problem, version)).sort()).toEqual([]);
  });
}

/** These pass on what a user typed. */
const TYPED_BY_USERS = /\/console\/(run|explain|query-graph)$|\/export\b|--query/;

/** Where a shape is meant. A user's filter may have several lists, and the table asks whether its keys are sharded. */
const ALLOWED: Record<string, RegExp> = {
  [SHAPES.multipliedLists]: /\/(table|explore)\//,
  [SHAPES.pagingByKey]: /\/table\/page$/,
};

interface QueryRequest {
  query: string;
  bindVars?: Record<string, unknown>;
  options?: { failOnWarning?: boolean };
}

test("every query that Edgewise wrote during these tests also suits a cluster, 3.11 and 4.x", () => {
  expect(portabilityProblems("FOR v IN OUTBOUND @start @@edges RETURN 'a' + v._key")).toHaveLength(2);
  const problems = recordedRequests().flatMap(({ path, body, sender }) => {
    if (!/\/_api\/(cursor|explain)$/.test(path) || TYPED_BY_USERS.test(sender)) return [];
    const { query, bindVars, options } = body as QueryRequest;
    const found = portabilityProblems(query, bindVars).filter((problem) => !ALLOWED[problem]?.test(sender));
    if (path.endsWith("cursor") && options?.failOnWarning !== false) found.push("a warning may fail it");
    return found.map((problem) => `${problem}, in: ${query}`);
  });
  expect([...new Set(problems)]).toEqual([]);
});
