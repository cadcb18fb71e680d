import { readFile } from "node:fs/promises";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { findGraph } from "@/lib/server/catalogue/graphs";
import { VERSION_1_FILE, VERSION_1_TEXT } from "@/testing/model-fixture";
import {
  apply,
  createTown,
  dialogOf,
  openModel,
  press,
  propertiesOf,
  reviewAndApply,
  stepsOf,
  submit,
} from "./support/modeller";
import { expect, test } from "./support/test";

async function download(page, item) {
  await press(page, "File");
  const [file] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: item }).click(),
  ]);
  return readFile(await file.path());
}

const choose = (page, text) =>
  page
    .getByLabel("Model file", { exact: true })
    .setInputFiles({ name: "model.json", mimeType: "application/json", buffer: Buffer.from(text) });

test("a file becomes a new graph, which gives the same file, code and a picture", async ({
  page,
  db,
  cli,
}) => {
  await page.goto(`/db/${db.database}/new-graph`);
  await page.getByRole("radio", { name: "From a model file" }).click();
  await choose(page, VERSION_1_TEXT);
  await expect(page.getByLabel("Name", { exact: true })).toHaveValue("library");
  await press(page, "Open as draft");
  await expect(page.getByRole("listitem", { name: "mentions" })).toBeVisible();
  expect(await findGraph(db, "library")).toBeUndefined();
  await reviewAndApply(page);

  const text = String(await download(page, "Download the model file"));
  const { keep, ...expected } = JSON.parse(VERSION_1_TEXT.replace('"renamedFrom": "volumes",', ""));
  expect(JSON.parse(text)).toEqual(expected);
  expect((await cli(["model", "export", "--graph", "library"])).stdout).toBe(text);
  expect(String(await download(page, "TypeScript"))).toContain(
    "export type Authors = z.infer<typeof authorsSchema>;",
  );
  expect(String(await download(page, "pyArango"))).toMatch(
    /class authors\(Collection\):[^]*class wrote\(Edges\):[^]*class library\(Graph\):/,
  );
  const picture = await download(page, "Picture");
  expect(picture.subarray(1, 4).toString()).toBe("PNG");
  expect(picture.readUInt32BE(16), "its width").toBeGreaterThan(400);
});

test("an upload becomes the draft, and a broken one is refused with its place", async ({ page, db }) => {
  await createTown(db);
  await openModel(page, db.database, "town");
  const text = String(await download(page, "Download the model file"));
  await press(page, "File");
  await page.getByRole("menuitem", { name: "Upload" }).click();
  await choose(page, text.replace('"name": "cars"', '"name": "cars", "waitForSync": "yes"'));
  await press(page, "Open as draft");
  await expect(dialogOf(page).getByRole("alert")).toContainText(
    "Line 10, at vertexCollections[0].waitForSync: This must be true or false.",
  );
  await choose(page, text.replace('"name": "cars"', '"name": "cars", "waitForSync": true'));
  await submit(page, "Open as draft");
  await press(page, "Review");
  await expect(stepsOf(page)).toHaveText([/For cars, turn on waiting for the disk/]);
  await apply(page);
  expect((await propertiesOf(db, "cars")).waitForSync).toBe(true);
});

test("the commands plan, apply, and then find nothing to do", async ({ cli }) => {
  const run = (command) => cli(["model", command, "--file", VERSION_1_FILE]);
  expect(await run("plan")).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("1. Create the General graph library"),
  });
  expect(await run("apply")).toMatchObject({ status: 0, stdout: expect.stringMatching(/Applied \d+ steps/) });
  expect(await run("plan")).toMatchObject({ status: 0, stdout: expect.stringContaining("Nothing to do") });
  expect(await cli(["model", "apply", "--file", "missing.json"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("Cannot read missing.json"),
  });
});

test("the apply command destroys documents only with --allow-drop", async ({ db, cli }) => {
  await createTown(db);
  const file = JSON.parse((await cli(["model", "export", "--graph", "town"])).stdout);
  const input = JSON.stringify({ ...file, edgeCollections: file.edgeCollections.slice(1) });
  const run = (...flags) => cli(["model", "apply", "--file", "-", ...flags], { input });
  expect(await run()).toMatchObject({ status: 1, stderr: expect.stringContaining("--allow-drop") });
  expect(await countDocuments(db, "knows")).toBe(1);
  expect(await run("--allow-drop")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("Destroys 1 document"),
  });
  await expect(countDocuments(db, "knows")).rejects.toThrow(/not found/);
});
