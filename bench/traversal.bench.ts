import { Database } from "arangojs";
import { expect, test } from "@/e2e/support/test";
import { DEFAULT_TRAVERSAL, type Traversal } from "@/lib/domain/explorer/traversal";
import { traversalQuery } from "@/lib/domain/explorer/traversal-query";
import { readFlights, storeFlights } from "@/testing/flights";
import { report, timeSideBySide } from "./measure";

const flights = readFlights();
test.skip(!flights, "The flights data is absent.");

test("the reply for Frankfurt at depth 2", async ({ db, edgewise, rootCookies }) => {
  await storeFlights(db, flights!);
  const scope = {
    graph: "flights",
    vertexCollections: ["airports"],
    edgeCollections: ["flights"],
    whole: true,
  };
  const traversal: Traversal = {
    ...DEFAULT_TRAVERSAL,
    starts: ["airports/340"],
    depth: 2,
    direction: "outbound",
    limit: 5000,
  };
  const cookie = (await rootCookies()).map(({ name, value }) => `${name}=${value}`).join("; ");
  const driver = new Database({ url: edgewise.databaseUrl, databaseName: db.database });
  // A token, as the dashboard has: a password would cost the baseline a slow hash.
  await driver.login(edgewise.root.username, edgewise.root.password);

  const throughEdgewise = async (): Promise<{ value: { edges: unknown[] } }> => {
    const address = `${edgewise.url}/api/db/${db.database}/explore/traverse`;
    return (
      await fetch(address, {
        method: "POST",
        headers: { cookie },
        body: JSON.stringify({ scope, traversal }),
      })
    ).json();
  };
  const straight = async (shape: "rows" | "documents"): Promise<unknown[]> =>
    (await driver.query(traversalQuery(scope, traversal, shape))).all();

  const reply = await throughEdgewise();
  expect(reply.value.edges).toHaveLength(32_751);
  const what = "Frankfurt, depth 2";
  report({
    what,
    against: "the same AQL through arangojs",
    atMost: 1.5,
    ...(await timeSideBySide(throughEdgewise, () => straight("rows"), 15)),
  });
  const [ours = NaN, baseline = NaN] = [reply, await straight("documents")].map(
    (value) => JSON.stringify(value).length / 2 ** 20,
  );
  report({ what: `${what}, size`, unit: "MiB", ours, against: "whole documents", baseline });
  driver.close();
});
