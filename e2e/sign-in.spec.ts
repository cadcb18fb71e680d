import { apiPath } from "@/lib/server/arango/api-path";
import { externalServer } from "./support/edgewise";
import { signIn } from "./support/sign-in";
import { expect, test, uniqueName } from "./support/test";

/** The start of every JSON Web Token's header. */
const TOKEN = /eyJ[\w-]+\.eyJ/;

async function submit(page, username, password) {
  await page.getByLabel("Username").fill(username);
  await page.getByLabel("Password").fill(password);
  await page.getByRole("button", { name: "Sign in" }).click();
}

test("a wrong password is explained, what was typed stays, and signing in leads where one was going", async ({
  signedOutPage: page,
  db,
  createUser,
}) => {
  const user = await createUser("ro");
  await page.goto(`/db/${db.database}?from=bookmark`);
  await expect(page).toHaveURL(/\/login/);

  for (const name of [uniqueName("nobody"), user.username]) {
    await submit(page, name, "not the password");
    await expect(page.locator("form").getByRole("alert")).toHaveText("Wrong username or password.");
    await expect(page.getByRole("button", { name: "Sign in" })).toBeEnabled();
    await expect(page.getByLabel("Username")).toHaveValue(name);
    await expect(page.getByLabel("Password")).toHaveValue("not the password");
  }

  await submit(page, user.username, user.password);
  await expect(page).toHaveURL(`/db/${db.database}?from=bookmark`);

  await page.getByRole("button", { name: /^Account/ }).click();
  await page.getByRole("menuitem", { name: "Sign out" }).click();
  await expect(page).toHaveURL("/login");
  await page.goto(`/db/${db.database}`);
  await expect(page).toHaveURL(/\/login/);
});

test("a user with a Unicode name and no access to _system lands in their database", async ({
  signedOutPage: page,
  db,
}) => {
  const user = { username: uniqueName("zoë 山田"), password: "пароль 🔑 &=%41" };
  const system = db.use("_system");
  await system.request("POST", "/_api/user", { body: { user: user.username, passwd: user.password } });
  await page.goto("/login");
  await submit(page, user.username, user.password);
  await expect(page.getByText("You have no access to any database yet.")).toBeVisible();

  await system.request("PUT", apiPath`/_api/user/${user.username}/database/${db.database}`, {
    body: { grant: "ro" },
  });
  await page.goto("/login?next=//elsewhere.invalid/");
  await submit(page, user.username, user.password);
  await expect(page).toHaveURL(`/db/${db.database}`);
  await expect(page.getByRole("button", { name: "New graph" })).toBeDisabled();

  await page.goto("/db/_system");
  await expect(page.getByText("you have no access to it")).toBeVisible();
  await page.getByRole("link", { name: `Open ${db.database}` }).click();
  await expect(page.getByRole("button", { name: `Account: ${user.username}` })).toBeVisible();
  await system.request("DELETE", apiPath`/_api/user/${user.username}`);
});

test("guessing is cut off, while the user's own browser still signs in", async ({ newPage, createUser }) => {
  const user = await createUser("ro");
  const own = await user.openPage();
  const stranger = await newPage();
  // A form that is sent before its scripts have loaded brings a new page, and the next guess could fall between the two.
  await stranger.goto("/login", { waitUntil: "networkidle" });
  for (let guess = 0; guess < 9; guess++) {
    // A forged address must not start a new count.
    await stranger.setExtraHTTPHeaders({
      "x-forwarded-for": `127.0.1.${guess}`,
      "x-edgewise-peer": `127.0.1.${guess}`,
    });
    await Promise.all([
      stranger.waitForResponse("/login"),
      submit(stranger, user.username, `guess ${guess}`),
    ]);
  }
  await expect(stranger.getByText("Too many attempts to sign in.")).toBeVisible();
  await signIn(own, user);
  await expect(own.getByRole("button", { name: `Account: ${user.username}` })).toBeVisible();
});

test("the database's token reaches neither the browser's scripts nor the log", async ({
  signedOutPage: page,
  edgewise,
  db,
}) => {
  const bodies: Promise<string>[] = [];
  page.on("response", (response) => bodies.push(response.text().catch(() => "")));
  await signIn(page, edgewise.root);
  const response = await page.goto(`/db/${db.database}`);
  await expect(page.getByText("No graphs yet")).toBeVisible();
  await page.goto("/db/no_such_database");
  await expect(page.getByText("does not exist")).toBeVisible();

  expect((await Promise.all(bodies)).join()).not.toMatch(TOKEN);
  expect(await page.evaluate(() => document.cookie)).not.toContain("edgewise.session");
  expect(edgewise.output).not.toMatch(TOKEN);
  expect(response!.headers()["content-security-policy"]).toMatch(
    /script-src 'self' 'nonce-[^']+' 'strict-dynamic';/,
  );
});

test("a stopped database is named at sign-in, and the same form works once it is back", async ({
  signedOutPage: page,
  edgewise,
}) => {
  test.skip(Boolean(externalServer), "Only the embedded engine can be stopped.");
  await page.goto("/login");
  await edgewise.killEngine(async () => {
    await submit(page, edgewise.root.username, edgewise.root.password);
    await expect(page.locator("form").getByRole("alert")).toContainText(
      /The database at \S+ is not answering/,
    );
  });
  await page.getByRole("button", { name: "Sign in" }).click();
  await expect(page).toHaveURL(/\/db\//);
  expect(edgewise.output).not.toMatch(TOKEN);
});
