import type { Page } from "@playwright/test";
import { graphAddress, collectionAddress } from "@/lib/domain/urls/addresses";
import { usersExample } from "@/lib/server/examples/users";
import { openExplorer } from "./support/explorer";
import { expect, test } from "./support/flights";
import { createTown, insert, inspect, openModel, press, stepsOf, apply } from "./support/modeller";

const matchesIn = (page: Page) => page.locator('[role="listbox"][aria-busy="false"]').getByRole("option");

test("User 95000 is found among 100,000 by a scan, and with a typo once the offered index is made", async ({
  page,
  db,
}) => {
  const { graph, edgeDefinitions, documents } = usersExample();
  await db.request("POST", "/_api/gharial", { body: { name: graph, edgeDefinitions } });
  await db.request("POST", "/_api/import", {
    search: { collection: "users", type: "list" },
    body: [...documents.users!],
  });
  await openExplorer(page, db.database, graph, { start: "users/user1" });
  const box = page.getByRole("combobox", { name: "Start vertex" });

  await box.fill("user 1");
  // Pressed within a frame of its appearing, as the scan is soon over.
  await page.waitForFunction(() => {
    const cancel = document.querySelector('[role="listbox"] ~ div [role="progressbar"]')?.parentElement
      ?.nextElementSibling;
    return cancel?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
  await expect(page.getByText(/^Cancelled after .* of 100,000 documents/)).toBeVisible();

  await box.fill("User 95000");
  await expect(matchesIn(page)).toHaveText(["User 95000users/user95000"]);
  await press(page, "Add index…");
  await expect(page.getByRole("checkbox", { name: "name" })).toBeChecked();
  await press(page, "Create index");
  await expect(page.getByText("users has a search index")).toBeVisible({ timeout: 30_000 });

  await box.fill("usre 95000");
  await expect(matchesIn(page)).toHaveText(["User 95000users/user95000"]);
  await expect(page.getByText("Searched name in users.")).toBeVisible();
  await box.press("Enter");
  await expect(page).toHaveURL(/start=users%2Fuser95000/);
});

test("dusseldorf finds Düsseldorf's airport among the flights", async ({ page, flights }) => {
  await page.goto(graphAddress(flights.database, "flights", "explore", { start: "airports/1" }));
  await page.getByRole("combobox", { name: "Start vertex" }).fill("dusseldorf");
  await expect(matchesIn(page)).toHaveText([
    "Dusseldorf Hauptbahnhofairports/6888",
    "Düsseldorf International Airportairports/345",
  ]);
});

test("the table and the palette ignore accents and put the best first; a tick in the model forgives a typo", async ({
  page,
  db,
}) => {
  await createTown(db);
  await insert(db, "cars", [
    { _key: "1", name: "Weeze", note: "near Dusseldorf" },
    { _key: "345", name: "Düsseldorf International Airport", city: "Duesseldorf" },
  ]);
  await page.goto(collectionAddress(db.database, "cars"));
  await page.getByRole("searchbox").fill("dusseldorf");
  await expect(page.getByText("2 matches")).toBeVisible();
  await expect(page.getByRole("gridcell").filter({ hasText: /Weeze|Airport/ })).toHaveText([
    /Airport/,
    "Weeze",
  ]);

  await page.keyboard.press("Control+k");
  await page.getByRole("combobox", { name: "Go to or do anything" }).fill("dusseldorf");
  await expect(page.getByRole("option", { selected: true })).toHaveText(
    "Düsseldorf International Airportcars/345",
  );
  await page.keyboard.press("Enter");
  await expect(page.getByRole("combobox", { name: "Start vertex" })).toHaveValue(
    "Düsseldorf International Airport",
  );

  await openModel(page, db.database, "town");
  await inspect(page, "cars", "Fields");
  await page.getByLabel("Name of the new field").fill("name");
  await page.keyboard.press("Enter");
  await page.getByLabel("Searchable: name").check();
  await press(page, "Review");
  await expect(stepsOf(page).last()).toContainText("Create the search index on name of cars");
  await apply(page);

  await page.goto(collectionAddress(db.database, "cars"));
  await page.getByRole("searchbox").fill("duseldorf");
  await expect(page.getByText("0 matches")).toBeVisible();
  await expect(page.getByText("These come close")).toBeVisible();
  await page
    .getByRole("region", { name: "Best matches" })
    .getByRole("button", { name: /Airport/ })
    .click();
  await expect(page).toHaveURL(/key=345/);
  await press(page, "Search for düsseldorf");
  await expect(page.getByText("2 matches")).toBeVisible();
});
