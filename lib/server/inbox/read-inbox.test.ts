import { setTimeout as pause } from "node:timers/promises";
import { expect, test } from "vitest";
import type { Connection } from "@/lib/server/arango/connection";
import { addComment } from "@/lib/server/history/comments";
import { rejectProposal } from "@/lib/server/proposals/decide";
import { propose } from "@/lib/server/proposals/propose";
import { createLibrary, stored } from "@/testing/library";
import { testDatabases } from "@/testing/test-databases";
import { listColleagues } from "./list-colleagues";
import { readInbox } from "./read-inbox";
import { markRead } from "./read-state";

const { newDatabase, newUser } = testDatabases();

test("an inbox holds requests, decisions, replies and mentions, but nothing of a closed collection", async () => {
  const db = await createLibrary(await newDatabase());
  const author = await newUser(db, "ro", { edgewise_proposals: "rw", edgewise_comments: "rw" });
  const { key } = await propose(author, {
    into: { title: "Fixes" },
    changes: [{ kind: "create", collection: "books", document: {} }],
  });
  const reader = await newUser(db, "ro", { authors: "none" });
  const inboxOf = async (user: Connection) =>
    (await readInbox(user)).items.map(({ kind, title }) => `${kind} ${title}`).sort();
  expect([await inboxOf(db), await inboxOf(author), await inboxOf(reader)]).toEqual([
    ["request Fixes"],
    [],
    [],
  ]);
  await addComment(db, { subject: "books/emma", text: `Write to me@${author.user}` });
  await pause(2);
  await addComment(author, { subject: "books/emma", text: `Ask @${reader.user}.` });
  await addComment(db, { subject: "authors/austen", text: `@${reader.user} @${author.user}` });
  await rejectProposal(db, { key, rev: (await stored(db, `edgewise_proposals/${key}`))._rev, reason: "No." });
  expect(await inboxOf(db)).toEqual(["reply Emma"]);
  expect(await inboxOf(author)).toEqual(["mention Jane Austen", "rejected Fixes", "reply Fixes"]);
  expect(await inboxOf(reader)).toEqual(["mention Emma"]);
  await Promise.all([markRead(db, { ids: [key] }), markRead(db, { ids: ["other"] })]);
  expect((await readInbox(db)).read.sort()).toEqual(["other", key]);
  expect(await listColleagues(reader)).toEqual([author.user, "root"]);
});
