import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { readWholeFlights, storeFlights } from "@/testing/flights";
import { test as base, uniqueName } from "./test";

export { expect } from "./test";

interface FlightsFixture {
  /**
   * Root's connection to a database with the graph `flights`: `airports` and `flights`, with all their attributes.
   * The tests of a worker share it, so none may change it. It skips the test where the data is absent.
   */
  flights: Connection;
}

export const test = base.extend<FlightsFixture, { loadedFlights: Connection | undefined }>({
  loadedFlights: [
    async ({ edgewise }, use) => {
      const documents = readWholeFlights();
      if (!documents) return use(undefined);
      await edgewise.start();
      const name = uniqueName("edgewise_test");
      const system = await edgewise.connect();
      await system.request("POST", "/_api/database", { body: { name } });
      await storeFlights(system.use(name), documents);
      await use(system.use(name));
      await edgewise.start();
      await system.request("DELETE", apiPath`/_api/database/${name}`);
    },
    { scope: "worker", timeout: 120_000 },
  ],

  flights: async ({ loadedFlights }, use, testInfo) => {
    testInfo.skip(!loadedFlights, "../shared/data/flights is absent.");
    await use(loadedFlights!);
  },
});
