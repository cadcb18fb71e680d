import type { Locator } from "@playwright/test";
import { expectDrawn } from "./support/explorer";
import { expect, test } from "./support/test";

const MOST_TABS = 120;

/** Gets there with the Tab key, as someone without a mouse must, and types. A line break is Enter. */
async function typeAt(target: Locator, text = "\n") {
  const { keyboard } = target.page();
  await target.waitFor();
  const keyTowards = (element: Element) => {
    const place = document.activeElement!.compareDocumentPosition(element);
    return place && (place & Node.DOCUMENT_POSITION_PRECEDING ? "Shift+Tab" : "Tab");
  };
  for (let tabs = 0, key; (key = await target.evaluate(keyTowards)); tabs++) {
    expect(tabs, `Tab never reaches ${target}`).toBeLessThan(MOST_TABS);
    await keyboard.press(key);
  }
  await keyboard.type(text);
}

test("the main job can be done by keyboard alone", async ({ signedOutPage: page, edgewise, db }) => {
  const dialog = page.getByRole("dialog");
  const button = (name) => page.getByRole("button", { name, exact: true });
  async function submit(name) {
    await typeAt(dialog.getByRole("button", { name, exact: true }));
    await expect(dialog).toBeHidden();
  }
  async function pick(box: Locator, key) {
    await typeAt(box, key);
    await expect(
      page.locator('[role="listbox"][aria-busy="false"]').getByRole("option").first(),
    ).toContainText(key);
    await page.keyboard.press("Enter");
  }

  await page.goto(`/db/${db.database}`);
  await typeAt(page.getByLabel("Username"), edgewise.root.username);
  await typeAt(page.getByLabel("Password"), `${edgewise.root.password}\n`);
  await typeAt(page.getByRole("link", { name: "New graph" }));
  await typeAt(page.getByLabel("Name", { exact: true }), "map\n");

  await typeAt(button("Add vertex collection"));
  await typeAt(dialog.getByLabel("Name"), "towns");
  await submit("Add");
  await typeAt(button("Add edge definition"));
  await typeAt(dialog.getByLabel("Name"), "roads");
  for (const name of ["From", "To"]) {
    const choice = dialog.getByRole("group", { name }).getByLabel("towns");
    if (!(await choice.isChecked())) await typeAt(choice, " ");
  }
  await submit("Add");
  await typeAt(button("Review"));
  await expect(button("Apply")).toBeEnabled();
  await submit("Apply");

  await typeAt(page.getByRole("link", { name: "Explore", exact: true }));
  for (const key of ["ashby", "brill"]) {
    await typeAt(button("New vertex").first());
    await typeAt(dialog.getByLabel("_key", { exact: true }), key);
    await submit("Create");
  }
  await expectDrawn(page, "2 vertices · 0 edges");
  await typeAt(button("Connect…"));
  await pick(dialog.locator("input[role=combobox]").last(), "ashby");
  await submit("Create");
  await expectDrawn(page, "2 vertices · 1 edge");

  await pick(page.getByRole("combobox", { name: "Start vertex" }), "ashby");
  await expect(page).toHaveURL(/start=towns(\/|%2F)ashby/);
  await expectDrawn(page, "2 vertices · 1 edge");
});
