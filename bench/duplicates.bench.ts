import { expect, test } from "@/e2e/support/test";
import { f1Of, randomPerson } from "@/testing/random-people";
import { report } from "./measure";

const SIZES = [10_000, 100_000, 1_000_000];
const BATCH = 10_000;

test("duplicates at ten times the vertices", async ({ db, cli }) => {
  const times: number[] = [];
  for (const size of SIZES) {
    const collection = `people${size}`;
    await db.request("POST", "/_api/collection", { body: { name: collection } });
    for (let start = 0; start < size; start += BATCH) {
      const body = Array.from({ length: BATCH }, (_, at) => ({
        ...randomPerson(start + at),
        _key: String(start + at),
      }));
      await db.request("POST", "/_api/import", { search: { collection, type: "list" }, body });
    }
    const attributes = ["name", "street", "town", "born"].flatMap((name) => ["--attribute", name]);
    const began = performance.now();
    const { stdout } = await cli(["duplicates", "--collection", collection, ...attributes, "--json"]);
    times.push(performance.now() - began);
    const { groups } = JSON.parse(stdout) as { groups: { ids: string[] }[] };
    const f1 = f1Of(
      groups.map(({ ids }) => ids),
      (id) => randomPerson(Number(id.split("/")[1])).of,
      size / 10,
    );
    console.log(`F1 among ${size}: ${f1.toFixed(3)}`);
    // A search that is quick because it misses them is no result.
    expect(f1).toBeGreaterThan(0.9);
  }
  for (const at of [1, 2]) {
    const [what, against] = [at, at - 1].map((place) => `${SIZES[place]!.toLocaleString("en")} vertices`);
    report({
      what: `Duplicates among ${what}`,
      against: against!,
      unit: "ms",
      ours: times[at]!,
      baseline: times[at - 1]!,
      atMost: 15,
    });
  }
});
