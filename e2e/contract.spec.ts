import { readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "@playwright/test";
import * as changes from "./support/contract/change-calls";
import { ContractClient } from "./support/contract/client";
import { explorerFilterCalls, tableFilterCalls } from "./support/contract/filter-calls";
import { withoutAdditions } from "./support/contract/placeholders";
import { protocolCalls, sessionCalls } from "./support/contract/protocol-calls";
import * as reads from "./support/contract/read-calls";
import { seed } from "./support/contract/seed";
import { Edgewise, externalServer } from "./support/edgewise";
import { signIn } from "./support/sign-in";

/** A line for each call: its name and the reply of that release. */
const RECORDING = path.resolve(import.meta.dirname, "../testing/fixtures/routes-0.1.0.jsonl");

/** Set to `bin/edgewise.js` in a built checkout of the release, to write the recording from its replies. */
const RELEASED_COMMAND = process.env.EDGEWISE_RECORD_CONTRACT;

/** In order, as each meets the data that those before it left. */
const SCENARIO = [
  protocolCalls,
  reads.documentCalls,
  reads.explorerCalls,
  reads.consoleCalls,
  reads.teamCalls,
  reads.exportCalls,
  reads.catalogueCalls,
  tableFilterCalls,
  explorerFilterCalls,
  changes.editCalls,
  changes.curationCalls,
  changes.modelCalls,
  changes.importCalls,
  changes.closingCalls,
  sessionCalls,
];

// The lists of users and databases are pinned too, so no other test may share the server.
let edgewise: Edgewise | undefined;
test.afterEach(() => edgewise?.dispose());

test("every released route keeps its address, input and reply", async ({ page }) => {
  test.skip(Boolean(externalServer), "The recording holds the embedded engine's replies.");
  edgewise = await Edgewise.prepare();
  edgewise.bin = RELEASED_COMMAND && path.resolve(RELEASED_COMMAND);
  await edgewise.start();
  await seed(edgewise);
  await signIn(page, edgewise.root, edgewise.url);
  const cookies = await page.context().cookies();
  await page.close();

  const api = new ContractClient(
    edgewise.url,
    cookies.map(({ name, value }) => `${name}=${value}`).join("; "),
  );
  for (const calls of SCENARIO) await test.step(calls.name, () => calls(api));
  if (RELEASED_COMMAND)
    writeFileSync(RECORDING, [...api.replies].map((call) => `${JSON.stringify(call)}\n`).join(""));

  const lines = readFileSync(RECORDING, "utf8").trimEnd().split("\n");
  const recorded = new Map<string, unknown>(lines.map((line) => JSON.parse(line)));
  expect([...api.replies.keys()]).toEqual([...recorded.keys()]);
  for (const [name, reply] of recorded)
    expect.soft(withoutAdditions(api.replies.get(name), reply), name).toEqual(reply);
});
