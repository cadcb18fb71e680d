import { apiPath } from "@/lib/server/arango/api-path";
import { signIn } from "./support/sign-in";
import { expect, test, uniqueName } from "./support/test";

const isSignedIn = async (page) => (await page.request.post("/api/session")).ok();

async function chooseFromMenu(page, item) {
  await page.getByRole("button", { name: /^More for/ }).click();
  await page.getByRole("menuitem", { name: item, exact: true }).click();
}

async function confirm(page, name) {
  await page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await expect(page.getByRole("dialog")).toBeHidden();
}

test("a user is created, edited, reset, deactivated and deleted, and each time their sessions end", async ({
  page,
  db,
  newPage,
}) => {
  const user = { username: uniqueName("zoë/山田 <b>?#"), password: "пароль 🔑" };
  await page.goto(`/db/${db.database}/users`);
  await page.getByRole("button", { name: "New user" }).click();
  await page.getByLabel("Username").fill("root");
  await page.getByLabel("Password").fill(user.password);
  await page.getByRole("button", { name: "Create user" }).click();
  await expect(page.getByLabel("Username")).toHaveAccessibleDescription("There is a user “root” already.");
  await page.getByLabel("Username").fill(user.username);
  await confirm(page, "Create user");
  await expect(page.getByRole("heading", { name: user.username })).toBeVisible();
  await page.getByRole("button", { name: `Preset for ${db.database}` }).click();
  await confirm(page, "Apply preset");
  const theirs = await newPage();
  await signIn(theirs, user);

  const account = apiPath`/_api/user/${user.username}`;
  const { extra } = await db.request<any>("GET", account);
  await db.request("PATCH", account, { body: { extra: { ...extra, img: "from another tool" } } });
  await chooseFromMenu(page, "Edit");
  await page.getByLabel("Full name").fill("Night shift");
  await confirm(page, "Save");
  await expect(page.getByRole("list", { name: "Users" })).toContainText("Night shift");
  expect(await db.request("GET", account)).toMatchObject({ extra: { img: "from another tool" } });
  expect(await isSignedIn(theirs)).toBe(true);

  await page.getByRole("button", { name: "Reset password" }).click();
  await page.getByLabel("New password").fill((user.password = "another"));
  await confirm(page, "Reset password");
  expect(await isSignedIn(theirs)).toBe(false);

  await signIn(theirs, user);
  for (const step of ["Deactivate", "Activate"]) {
    await chooseFromMenu(page, step);
    await confirm(page, step);
    expect(await isSignedIn(theirs)).toBe(false);
  }

  await signIn(theirs, user);
  await chooseFromMenu(page, "Delete");
  await confirm(page, "Delete user");
  await expect(page.getByRole("list", { name: "Users" })).not.toContainText(user.username);
  expect(await isSignedIn(theirs)).toBe(false);
});

test("the matrix shows each level in effect and where it comes from", async ({ page, db, createUser }) => {
  for (const name of ["people", "salaries"]) await db.request("POST", "/_api/collection", { body: { name } });
  const user = await createUser("ro", { salaries: "none" });
  const name = db.database;
  await page.goto(`/db/${name}/users?user=${user.username}`);
  const inEffect = (place) => page.getByRole("row", { name: place, exact: true }).getByRole("cell").nth(4);
  const set = async (label) => {
    await page.getByRole("radio", { name: label, exact: true }).click();
    await expect(page.getByRole("radio", { name: label, exact: true })).toBeChecked();
    await expect(page.getByRole("table")).toHaveAttribute("aria-busy", "false");
  };
  await expect(inEffect(`people in ${name}`)).toHaveText(`ReadFrom ${name}`);
  await expect(inEffect(`salaries in ${name}`)).toHaveText("No accessSet here");

  await set("any collection in any database: Write");
  await expect(inEffect(`people in ${name}`)).toHaveText("WriteFrom any collection in any database");
  await user.db.request("POST", "/_api/document/people", { body: {} });

  await set(`${name}: Not set`);
  await expect(inEffect(`people in ${name}`)).toHaveText("No accessIts database is closed");
  await set("any database: Read");
  await expect(inEffect(name)).toHaveText("ReadFrom any database");
  await expect(inEffect(`salaries in ${name}`)).toHaveText("No accessSet here");
  await expect(user.db.request("GET", "/_api/collection/salaries/count")).rejects.toMatchObject({
    status: 403,
  });
});

test("an administrator cannot lock themselves out", async ({ page, db, createUser }) => {
  const user = await createUser("rw");
  await db.request("PUT", apiPath`/_api/user/${user.username}/database/_system`, { body: { grant: "rw" } });
  const own = await user.openPage();
  await own.goto(`/db/${db.database}/users`);
  await own.getByRole("radio", { name: "_system: Read", exact: true }).click();
  await expect(own.getByText("This would lock you out.")).toBeVisible();
  await expect(own.getByRole("radio", { name: "_system: Administer", exact: true })).toBeChecked();
  await own.getByRole("button", { name: /^More for/ }).click();
  await expect(own.getByRole("menuitem", { name: "Deactivate" })).toBeDisabled();

  await page.goto(`/db/${db.database}/users?user=${user.username}`);
  await page.getByRole("radio", { name: "_system: Not set", exact: true }).click();
  await expect(page.getByText("Administers the server")).toBeHidden();
  await own.reload();
  await expect(own.getByText("This page is for the server's administrators.")).toBeVisible();
  await expect(own.getByRole("button", { name: `Account: ${user.username}` })).toBeVisible();
  await expect(own.getByRole("link", { name: "Users" })).toBeHidden();
});

test("a database is created with its first users, and dropped only by typing its name", async ({
  page,
  db,
  edgewise,
  createUser,
}) => {
  const name = uniqueName("edgewise_test");
  const existing = await createUser("ro");
  const added = { username: uniqueName("user"), password: "first password" };
  await page.goto(`/db/${db.database}/databases`);
  await page.getByRole("row", { name: db.database }).getByRole("button", { name: "Turn on" }).click();
  await expect(page.getByRole("row", { name: db.database }).getByText("On", { exact: true })).toBeVisible();

  await page.getByRole("button", { name: "New database" }).click();
  const submit = page.getByRole("button", { name: "Create database" });
  await page.getByLabel("Name", { exact: true }).fill("a/b");
  for (const [index, username] of [existing.username, added.username].entries()) {
    await page.getByRole("button", { name: "Add a user" }).click();
    await page.getByLabel("Username").nth(index).fill(username);
  }
  await page.getByLabel("Role").first().selectOption("Viewer");
  await page.getByText("Cluster defaults").click();
  await page.getByLabel("Copies of each shard").fill("1");
  await submit.click();
  await expect(page.getByLabel("Name", { exact: true })).toHaveAccessibleDescription(/cannot hold “\/”/);
  await page.getByLabel("Name", { exact: true }).fill(name);
  await submit.click();
  await expect(page.getByLabel("Password").last()).toHaveAccessibleDescription(
    "A new user needs a password.",
  );
  await page.getByLabel("Password").last().fill(added.password);
  await confirm(page, "Create database");

  const record = (connection) => connection.request("POST", "/_api/document/edgewise_history", { body: {} });
  await record(await edgewise.connect(name, added));
  await expect(record(existing.db.use(name))).rejects.toMatchObject({ status: 403 });

  await page.goto(`/db/${name}/databases`);
  await page.getByRole("row", { name }).getByRole("button", { name: "Drop" }).click();
  await expect(page.getByRole("button", { name: "Drop database" })).toBeDisabled();
  await page.getByLabel(`Type “${name}” to confirm`).fill(name);
  await confirm(page, "Drop database");
  await expect(page).toHaveURL("/db/_system/databases");
  await expect(page.getByRole("row", { name: db.database })).toBeVisible();
  await expect(page.getByRole("row", { name })).toBeHidden();
  await db.request("DELETE", apiPath`/_api/user/${added.username}`);
});
