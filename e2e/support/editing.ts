import type { Locator, Page } from "@playwright/test";
import { splitId } from "@/lib/domain/changes/document";
import { collectionAddress } from "@/lib/domain/urls/addresses";
import type { Connection } from "@/lib/server/arango/connection";
import { expect } from "./test";

export const field = (within: Page | Locator, name: string) => within.getByLabel(name, { exact: true });
export const button = (within: Page | Locator, name: string) =>
  within.getByRole("button", { name, exact: true });
export const cell = (page: Page, name: string) => page.getByRole("gridcell", { name, exact: true });
export const inspector = (page: Page) => page.getByRole("complementary", { name: "Inspector" });

export async function openDocument(page: Page, db: Connection, id: string) {
  const { collection, key } = splitId(id);
  await page.goto(collectionAddress(db.database, collection, { key }));
  await expect(button(page, "Save")).toBeVisible();
}

export async function save(page: Page) {
  await expect(page.getByText("Unsaved changes")).toBeVisible();
  await button(page, "Save").click();
  await expect(page.getByText("Unsaved changes")).toBeHidden();
}
