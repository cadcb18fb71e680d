import { expect, test } from "@playwright/test";
import { ApiDescription } from "@/testing/api-description";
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
