import { expect, test } from "vitest";
import { deletionOf, type Change } from "@/lib/domain/changes/change";
import { applyChanges } from "@/lib/server/changes/apply-changes";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { stored } from "@/testing/library";
import { createRuledGraph, endsIn } from "@/testing/ruled-graph";
import { testDatabases } from "@/testing/test-databases";
import { approveProposal } from "./decide";
import { propose } from "./propose";
import { reviewProposal } from "./review";

const { newDatabase } = testDatabases();
const link = (text: string): Change => ({ kind: "create", collection: "links", document: endsIn(text) });

test("a proposal is held to the rules as a whole, when it grows and when it is approved", async () => {
  const db = await createRuledGraph(await newDatabase(), { forbid: ["cycles"] }, ["a>b"]);
  await enableTeamFeatures(db);
  const changes = [deletionOf(await stored(db, "links/e0"))];
  const { key } = await propose(db, { into: { title: "Turn" }, changes });
  await propose(db, { into: { key }, changes: [link("b>a"), link("c>d")] });
  await expect(propose(db, { into: { key }, changes: [link("a>b")] })).rejects.toThrow("forbids cycles");

  const { _rev: rev, fingerprint } = await reviewProposal(db, key);
  await applyChanges(db, [link("d>c")]);
  await expect(approveProposal(db, { key, rev, fingerprint })).rejects.toThrow("forbids cycles");
  const items = (await reviewProposal(db, key)).parts.flatMap((part) => part.items);
  expect(items.map(({ conflict }) => conflict?.reason)).toEqual([undefined, undefined, "breaks-rule"]);
});
