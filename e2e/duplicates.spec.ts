import { graphAddress } from "@/lib/domain/urls/addresses";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { allDocuments, documentsOf, endsIn } from "@/testing/migration-harness";
import { randomPerson } from "@/testing/random-people";
import { createTown, dialogOf, insert, press, submit } from "./support/modeller";
import { expect, test } from "./support/test";

test("near duplicates are listed by confidence, dismissed for the team, and merged many at once", async ({
  page,
  db,
  cli,
  createUser,
}) => {
  await createTown(db);
  await enableTeamFeatures(db);
  const names = {
    t1: "Tegucigalpa International Airport",
    t2: "Tegucigalpa Internatonal Airport",
    l1: "Augusta Lovelace",
    l2: "Lovelace, Augusta",
    w1: "Mary Wollstonecraft",
    w2: "mary wollstonecraft",
    z1: "Zebulon Montgomery",
    z2: "Zebulon Montgomery",
  };
  await insert(
    db,
    "people",
    Object.entries(names).map(([_key, name]) => ({ _key, name })),
  );
  await insert(
    db,
    "people",
    Array.from({ length: 60 }, (_, at) => ({ name: randomPerson(10 * at).street })),
  );
  const pairs = ["l1 ann", "l2 ann", "l1 bob", "t2 l2", "t1 bob", "t1 cy"].map((pair) => pair.split(" "));
  await insert(
    db,
    "knows",
    pairs.map(([a, b]) => ({ _from: `people/${a}`, _to: `people/${b}` })),
  );
  const search = ["duplicates", "--collection", "people", "--attribute", "name", "--json"];
  const found = async () =>
    JSON.parse((await cli(search)).stdout)
      .groups.map(({ ids }) => ids.join())
      .sort();
  expect(await found()).toEqual(["l", "t", "w", "z"].map((key) => `people/${key}1,people/${key}2`));

  const colleague = await (await createUser("rw")).openPage();
  for (const each of [colleague, page]) await each.goto(graphAddress(db.database, "town", "duplicates"));
  await colleague.getByLabel("Collection", { exact: true }).selectOption("people");
  await press(colleague, "Find duplicates");
  await colleague
    .getByRole("listitem")
    .filter({ hasText: "Zebulon" })
    .getByRole("button", { name: "Not a duplicate" })
    .click();
  await expect(colleague.getByRole("button", { name: "Take that back" })).toBeVisible();

  const before = await allDocuments(db);
  await page.getByLabel("Collection", { exact: true }).selectOption("people");
  await press(page, "Find duplicates");
  const sure = page.getByRole("list", { name: "Sure duplicates" }).getByRole("listitem");
  await expect(sure).toHaveCount(3);
  await expect(sure.filter({ hasText: "Lovelace" })).toContainText("Shared neighbours:Ann");
  await press(page, "Merge 3 groups…");
  await expect(dialogOf(page)).toContainText("1 group cannot be merged along with the rest.");
  await submit(page, "Merge");
  await press(page, "Undo");
  await expect.poll(() => allDocuments(db)).toEqual(before);
  for (const button of ["Merge 3 groups…", "Merge 1 group…"]) {
    await press(page, button);
    await expect(dialogOf(page).getByRole("progressbar")).toBeHidden();
    await submit(page, "Merge");
  }
  expect((await documentsOf(db, "people")).filter(({ _key }) => _key in names)).toHaveLength(5);
  expect(await endsIn(db, "knows")).toContain("people/t1 people/l1");
  expect(await cli(search)).toMatchObject({ status: 0, stdout: expect.stringContaining('"groups": []') });
  expect(await cli([...search, "--attribute", "nmae"])).toMatchObject({
    stderr: expect.stringContaining("No vertex has a value in nmae"),
  });
  expect(await cli([...search.slice(0, 3), "--attribute", "email"])).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("people/ann  people/bob"),
  });
});
