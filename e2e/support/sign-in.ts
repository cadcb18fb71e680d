import { expect, type Page } from "@playwright/test";
import type { Credentials } from "@/lib/server/arango/sign-in";
import { signInRequest } from "./server-actions";

/** Signs in through the form. Give `origin` for an Edgewise other than the worker's own. */
export async function signIn(page: Page, { username, password }: Credentials, origin = "") {
  await page.goto(`${origin}/login`);
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
  await page.waitForURL((url) => url.pathname !== "/login");
}

/** Gives the page's browser a session without loading a page, which saves seconds. */
export async function startSession(page: Page, credentials: Credentials, origin = "") {
  await page.request.post(`${origin}/login`, signInRequest(credentials));
  const cookies = await page.context().cookies();
  expect(cookies.map(({ name }) => name)).toContain("edgewise.session");
}
