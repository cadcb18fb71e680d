import { writeFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { aql } from "@/lib/domain/aql/aql";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { createLibrary, insert, stored } from "@/testing/library";
import { button, field, openDocument, save } from "./support/editing";
import { resultOfAction, serverActions } from "./support/server-actions";
import { expect, test } from "./support/test";

const MIB = 2 ** 20;
const many = <T>(length: number, make: (n: number) => T) => Array.from({ length }, (_, n) => make(n));
const create = (document: object) => ({ kind: "create", collection: "authors", document });
/** A creation whose document is this many bytes of JSON. */
const sized = (bytes: number) => create({ t: "x".repeat(bytes - '{"t":""}'.length) });
const nested = (depth: number): object => (depth === 1 ? {} : { a: nested(depth - 1) });

test.beforeEach(({ db }) => createLibrary(db));

/** Calls as the page does, and gives "ok" or the failure's message. */
function callers(page: Page, { database }: Connection) {
  const outcomeOf = (result) => result.failure?.message ?? "ok";
  return {
    async route(name: string, data: object | string) {
      const reply = await page.request.post(`/api/db/${database}/${name}`, { data });
      return outcomeOf(JSON.parse((await reply.text()).trim().split("\n").at(-1)!));
    },
    async action(name: string, input: object) {
      const action = serverActions().find((candidate) => candidate.name === name)!;
      // As React encodes a Blob among the arguments.
      const multipart = new FormData();
      multipart.set("1", new Blob([JSON.stringify(input)]));
      multipart.set("0", JSON.stringify([database, "$B1"]));
      const reply = await page.request.post(
        action.page.replace("[db]", database).replace(/\[\w+\]/g, "library"),
        {
          multipart,
          headers: { "next-action": action.id },
        },
      );
      return outcomeOf(resultOfAction(await reply.text()));
    },
  };
}

test("each limit of editing and proposals takes what is at it, and refuses what is past it", async ({
  page,
  db,
}) => {
  const { route, action } = callers(page, db);
  const saving = (changes: object[]) => action("saveChanges", { changes });
  const proposing = (changes: object[]) => action("propose", { changes, into: { title: "Many" } });
  const condition = { path: ["year"], is: ">", value: 0 };
  const padded = (bytes: number) => Buffer.from('{"id":"books/emma"}'.padEnd(bytes));
  const limits: [(size: number) => Promise<string>, number, string][] = [
    [(bytes) => saving([sized(bytes)]), MIB, "at most 1 MiB"],
    [(depth) => saving([create(nested(depth))]), 64, "64 levels"],
    [(count) => saving(many(count, () => create({}))), 5000, "at most 5,000"],
    // Each document counts with the `null` that was there before it.
    [(count) => saving(many(count, () => sized(MIB - 4))), 32, "too much for one transaction"],
    [(bytes) => route("documents/read", padded(bytes)), 48 * MIB, "at most 48 MiB"],
    [
      (count) => route("table/count", { collection: "books", filter: many(count, () => condition) }),
      30,
      "30",
    ],
    [(length) => action("addComment", { subject: "books/emma", text: "x".repeat(length) }), 10_000, "10,000"],
    [(count) => proposing(many(count, () => create({}))), 5000, "at most 5,000"],
    [(count) => proposing(many(count, () => sized(MIB / 8 - 100))), 32, "4 MiB"],
  ];
  for (const [attempt, limit, refusal] of limits) {
    expect(await attempt(limit), refusal).toBe("ok");
    expect(await attempt(limit + 1)).toContain(refusal);
  }
});

test("a text of nearly 1 MiB is edited and undone, and a form ends at 300 fields", async ({ page, db }) => {
  const wide = (count: number) => ({
    _key: `w${count}`,
    ...Object.fromEntries(many(count, (n) => [`f${n}`, n])),
  });
  const text = "word ".repeat(209_000);
  await insert(db, "authors", [{ _key: "long", text }, wide(300), wide(301)]);
  await openDocument(page, db, "authors/long");
  await field(page, "text").press("Control+Home");
  await page.keyboard.type("A");
  await save(page);
  expect((await stored(db, "authors/long")).text === `A${text}`).toBe(true);
  await button(page, "Undo").click();
  await expect.poll(async () => (await stored(db, "authors/long")).text === text).toBe(true);

  await openDocument(page, db, "authors/w300");
  await expect(field(page, "f299")).toBeAttached();
  await openDocument(page, db, "authors/w301");
  await expect(field(page, "f0")).toBeHidden();
});

test("thousands of documents are deleted with only the edges that were shown, and restored", async ({
  page,
  db,
}) => {
  await insert(
    db,
    "books",
    many(2997, () => ({ text: "x".repeat(500) })),
  );
  await page.goto(`/db/${db.database}/collections/books`);
  await field(page, "Select all rows").check();
  await button(page, "Select all 3,000").click();
  await button(page, "Delete rows").click();
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("3 edges will be deleted");
  await insert(db, "cites", [{ _from: "books/emma", _to: "books/persuasion" }]);
  await button(page, "Delete 3,000 documents").click();
  await expect(dialog).toContainText("Nothing was deleted: by now 4 edges would be.");
  await expect(dialog).toContainText("4 edges will be deleted");
  await button(page, "Delete 3,000 documents").click();
  await expect(dialog).toBeHidden({ timeout: 20_000 });
  expect(await countDocuments(db, "books")).toBe(0);

  await page.getByRole("link", { name: "Changes" }).click();
  await page
    .getByRole("listitem", { name: "Deleted from books" })
    .getByRole("button", { name: /^Re(store|vert)$/ })
    .click();
  await dialog.getByRole("button", { name: /^Re(store|vert)$/ }).click();
  await expect(dialog).toBeHidden({ timeout: 20_000 });
  expect(await countDocuments(db, "books")).toBe(3000);
});

test("documents that are too large together for a transaction are changed in batches", async ({
  page,
  db,
}) => {
  await insert(
    db,
    "authors",
    many(17, () => ({ text: "x".repeat(MIB - 200) })),
  );
  await page.goto(`/db/${db.database}/collections/authors`);
  await expect(page.getByRole("grid")).toHaveAttribute("aria-rowcount", "20", { timeout: 20_000 });
  await field(page, "Select all rows").check();
  await button(page, "Set attribute").click();
  await field(page, "Attribute").fill("shelf");
  await field(page, "Value").fill("Y");
  await button(page, "Set on 19 documents").click();
  await expect(page.getByRole("dialog")).toContainText("runs in batches", { timeout: 20_000 });
  await button(page, "Set on 19 documents").click();
  await expect(page.getByRole("dialog")).toBeHidden({ timeout: 20_000 });
  expect(await db.query(aql`FOR author IN authors RETURN DISTINCT author.shelf`)).toEqual(["Y"]);
});

test("a row that would not fit in the heap is rejected, and the others are imported", async ({ cli, db }) => {
  const file = test.info().outputPath("rows.jsonl");
  writeFileSync(file, `{"a":[${"{},".repeat(5 * MIB)}{}]}\n{"_key":"small"}\n`);
  const env = { NODE_OPTIONS: "--max-old-space-size=256" };
  const { stdout, stderr } = await cli(["import", "--file", file, "--collection", "authors"], { env });
  expect(stdout + stderr).toContain("than fit in Edgewise's memory");
  expect(await countDocuments(db, "authors")).toBe(3);
});
