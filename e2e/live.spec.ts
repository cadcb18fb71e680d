import { deletionOf } from "@/lib/domain/changes/change";
import { TEAM } from "@/lib/domain/team/team-collections";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { rejectProposal } from "@/lib/server/proposals/decide";
import { listProposals } from "@/lib/server/proposals/store";
import { apply, createLibrary, edit, insert, stored } from "@/testing/library";
import { clickOn, readCanvas } from "./support/canvas";
import { button, field, inspector, openDocument, save } from "./support/editing";
import { createEdge, createVertex, expectDrawn, positionsOf } from "./support/explorer";
import { pollNow, setHidden } from "./support/live";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

const PROMPTLY = { timeout: 5000 };

test.beforeEach(({ db }) => createLibrary(db));

test("on two dashboards, people see each other and each other's changes, and keep what they type", async ({
  page,
  db,
  edgewise,
  createUser,
  startEdgewise,
  newPage,
}) => {
  // As an earlier version turned team features on.
  await db.request("DELETE", `/_api/collection/${TEAM.presence.name}`);
  const other = await createUser("ro", {
    books: "rw",
    edgewise_history: "rw",
    edgewise_changes: "rw",
    edgewise_comments: "rw",
  });
  const [second, theirs] = await Promise.all([
    startEdgewise({ ARANGO_URL: edgewise.databaseUrl }),
    newPage(),
    openDocument(page, db, "books/emma"),
  ]);
  await signIn(theirs, other, second.url);
  await theirs.goto(`${second.url}/db/${db.database}/collections/books?key=emma`);
  await expect(inspector(theirs)).toContainText("Also here: root");
  await expect(inspector(page)).toContainText(`Also here: ${other.username}`, PROMPTLY);

  await field(page, "title").fill("Emma, a no");
  await field(theirs, "title").fill("Emma!");
  await field(theirs, "year").fill("1816");
  await save(theirs);
  await expect(page.getByRole("gridcell", { name: "1816" })).toBeVisible(PROMPTLY);
  await expect(field(page, "year")).toHaveValue("1816");
  await expect(inspector(page)).toContainText("Someone has just changed this to Emma!");
  await page.keyboard.type("vel");
  await expect(field(page, "title")).toHaveValue("Emma, a novel");
  await button(page, "Save").click();
  await page.getByRole("radio", { name: "Mine Emma, a novel" }).check();
  await button(page, "Keep these values").click();
  await expect.poll(() => stored(db, "books/emma")).toMatchObject({ title: "Emma, a novel", year: 1816 });

  await button(inspector(theirs), "Close").click();
  await expect(inspector(page)).not.toContainText("Also here", PROMPTLY);
});

test("a table follows another client, but not its own saves, and rests while it is hidden", async ({
  page,
  db,
}) => {
  await page.clock.install();
  await openDocument(page, db, "books/emma");
  await expect(page.getByText("3 documents")).toBeVisible();
  const asked: string[] = [];
  page.on("request", (request) =>
    asked.push(...(/\/api\/db\/[^/]+\/(.+)/.exec(request.url())?.slice(1) ?? [])),
  );
  await field(page, "year").fill("1816");
  await save(page);
  await expect(page.getByRole("gridcell", { name: "1816" })).toBeVisible();
  for (let polls = 0; polls < 3; polls++) await pollNow(page);
  expect(asked.filter((route) => /^(table\/|documents\/read)/.test(route))).toEqual(["documents/read"]);

  await setHidden(page, true);
  await expect.poll(() => asked).toContain("live/leave");
  asked.length = 0;
  await insert(db, "books", [{ _key: "dracula", title: "Dracula" }]);
  await page.clock.runFor(10_000);
  expect(asked).toEqual([]);
  await setHidden(page, false);
  await expect(page.getByRole("gridcell", { name: "Dracula", exact: true })).toBeVisible();
  await expect(page.getByText("4 documents")).toBeVisible();
});

test("a model follows another client's collections, rules and indexes", async ({ page, db }) => {
  await page.goto(graphAddress(db.database, "library", "model"));
  await expect(page.locator("[data-drawn=true]")).toBeVisible();
  await inspector(page)
    .getByRole("button", { name: /^books/ })
    .click();
  const schema = { rule: { properties: { isbn: { type: "string" } } } };
  await db.request("PUT", "/_api/collection/books/properties", { body: { schema } });
  await expect(page.locator("[data-canvas-frame]")).toContainText("isbn", PROMPTLY);
  await page.getByRole("tab", { name: /^Indexes/ }).click();
  await db.request("POST", "/_api/index", {
    search: { collection: "books" },
    body: { type: "persistent", fields: ["edition"] },
  });
  await pollNow(page);
  await expect(inspector(page)).toContainText("edition");
  await db.request("POST", "/_api/gharial/library/vertex", { body: { collection: "shops" } });
  await pollNow(page);
  await expect(page.locator("[data-canvas-frame]")).toContainText("shops");
  await expect(page.getByRole("tab", { name: /^Indexes/ })).toHaveAttribute("aria-selected", "true");
});

test("a canvas follows others' changes in place, and shows its user's proposed ones", async ({
  db,
  createUser,
}) => {
  const theirs = await (await createUser("ro", { edgewise_proposals: "rw" })).openPage();
  const address = graphAddress(db.database, "library", "explore", {
    start: "authors/austen",
    depth: 1,
    direction: "outbound",
  });
  await theirs.goto(address);
  await expectDrawn(theirs, /^3 vertices · 2 edges/);
  const positions = await positionsOf(theirs);
  const captions = () =>
    readCanvas(theirs, (cy) =>
      cy
        .nodes()
        .map((node) => node.data("label"))
        .sort(),
    );
  await edit(db, "books/emma", { title: "Emma!" });
  await insert(db, "books", [{ _key: "sanditon", title: "Sanditon" }]);
  await insert(db, "wrote", [
    { _from: "authors/austen", _to: "books/sanditon" },
    { _from: "authors/shelley", _to: "books/emma" },
  ]);
  await insert(db, "cites", [{ _from: "books/persuasion", _to: "books/emma" }]);
  await expect(theirs.getByRole("status")).toHaveText(/^4 vertices · 4 edges/, PROMPTLY);
  await expect.poll(captions).toEqual(["Emma!", "Jane Austen", "Persuasion", "Sanditon"]);
  expect(await positionsOf(theirs)).toMatchObject(positions);
  await apply(db, deletionOf(await stored(db, "books/persuasion")));
  await pollNow(theirs);
  await expectDrawn(theirs, /^3 vertices · 2 edges/);

  await clickOn(theirs, "books/emma");
  await field(theirs, "title").fill("Emma?");
  await button(theirs, "Save").click();
  await field(theirs, "Name of the proposal").fill("Titles");
  await button(theirs, "Propose").click();
  await expect(inspector(theirs)).toContainText("You have proposed to change this in Titles");
  await createVertex(theirs, "books", { title: "Lady Susan" });
  await expectDrawn(theirs, /^4 vertices · 2 edges/);
  const proposed = Object.keys(await positionsOf(theirs)).find((id) => /^books\/p[\da-f]{12}$/.test(id))!;
  await createEdge(theirs, "authors/austen", proposed);
  await expectDrawn(theirs, /^4 vertices · 3 edges/);
  expect(await captions()).toEqual([
    "Emma? (change proposed)",
    "Jane Austen",
    "Lady Susan (proposed)",
    "Sanditon",
  ]);
  const [{ _key: key, _rev: rev }] = (await listProposals(db, {})).items;
  await rejectProposal(db, { key, rev });
  await pollNow(theirs);
  await expectDrawn(theirs, /^3 vertices · 2 edges/);
  expect(await captions()).toEqual(["Emma!", "Jane Austen", "Sanditon"]);
});
