import {
  chooseFor,
  createEdge,
  createVertex,
  expectDrawn,
  openExplorer,
  traverseFrom,
} from "./support/explorer";
import { drawModel } from "./support/modeller";
import { signIn } from "./support/sign-in";
import { expect, test } from "./support/test";

test("sign in, draw a model, add data, traverse it, restart, and find it all again", async ({
  signedOutPage: page,
  edgewise,
  db,
}) => {
  await signIn(page, edgewise.root);
  await drawModel(page, db.database, "library", [
    ["wrote", "authors", "books"],
    ["cites", "books", "books"],
  ]);

  await page.getByRole("link", { name: "Explore", exact: true }).click();
  await createVertex(page, "authors", { _key: "darwin", name: "Charles Darwin" });
  await createVertex(page, "books", { _key: "origin", name: "On the Origin of Species" });
  await createVertex(page, "books", { _key: "principles", name: "Principles of Geology" });
  await expectDrawn(page, "3 vertices · 0 edges");
  await createEdge(page, "authors/darwin", "books/origin");
  await createEdge(page, "books/origin", "books/principles");
  await expectDrawn(page, "3 vertices · 2 edges");

  await traverseFrom(page, "authors/darwin", 1, "Outbound");
  await expectDrawn(page, "2 vertices · 1 edge");
  await chooseFor(page, "books/origin", "Expand");
  await expectDrawn(page, "3 vertices · 2 edges");

  await edgewise.restart();

  await page.goto(`/db/${db.database}`);
  await expect(page.getByRole("listitem", { name: "library" })).toContainText("3 vertices · 2 edges");
  await openExplorer(page, db.database, "library", {
    start: "authors/darwin",
    depth: 2,
    direction: "outbound",
  });
  await expectDrawn(page, "3 vertices · 2 edges");
  await page.goto(`/db/${db.database}/collections/books?key=origin`);
  await expect(page.getByLabel("name", { exact: true })).toHaveValue("On the Origin of Species");
  const { graph } = await db.request<any>("GET", "/_api/gharial/library");
  expect(graph.edgeDefinitions).toEqual([
    { collection: "cites", from: ["books"], to: ["books"] },
    { collection: "wrote", from: ["authors"], to: ["books"] },
  ]);
});
