import { expect, test } from "@/e2e/support/flights";
import type { Answer } from "@/lib/domain/patterns/answer";
import { patternSchema } from "@/lib/domain/patterns/pattern";
import { patternQuery } from "@/lib/domain/patterns/pattern-query";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { findMatches } from "@/lib/server/patterns/find-matches";
import { report, timeSideBySide } from "./measure";

const LIMIT = 1000;
const airportsIn = (value: string): object => ({
  collections: ["airports"],
  where: [{ condition: { path: ["Country"], is: "==", value } }],
});

for (const maxHops of [1, 2]) {
  test(`Germany to Japan within ${maxHops} hops`, async ({ flights: db }) => {
    const step = { from: 0, edges: "flights", direction: "outbound", maxHops };
    const pattern = patternSchema.parse({ nodes: [airportsIn("Germany"), { ...airportsIn("Japan"), step }] });
    const search = (): Promise<Answer> => findMatches(db, { graph: "flights", pattern, limit: LIMIT });
    const { start, found } = await search();
    const access = { graph: await readGraph(db, "flights"), readable: ["airports", "flights"] };
    const query = async (): Promise<void> =>
      expect(await db.query(patternQuery(access, pattern, start.node, LIMIT))).toHaveLength(
        found[0]!.vertices,
      );
    const times = await timeSideBySide(search, query, 3);
    report({ what: `Pattern: Germany to Japan, at most ${maxHops} hops`, against: "its AQL", ...times });
  });
}
