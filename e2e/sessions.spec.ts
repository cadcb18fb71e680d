import { createHash } from "node:crypto";
import { externalServer } from "./support/edgewise";
import { signIn } from "./support/sign-in";
import { expect, test, uniqueName } from "./support/test";

const statusOf = async (page) => (await page.request.post(new URL("/api/session", page.url()).href)).json();
const cookieOf = async (page) => {
  const { value } = (await page.context().cookies()).find(({ name }) => name === "edgewise.session");
  return createHash("sha256").update(value).digest("hex");
};

test("a short-lived token is renewed while the user works; when it runs out, no typing is lost", async ({
  signedOutPage: page,
  startEdgewise,
}) => {
  test.skip(Boolean(externalServer), "Only the embedded engine's tokens can be made short-lived from here.");
  const edgewise = await startEdgewise({ EDGEWISE_TOKEN_LIFETIME: "8" });
  await signIn(page, edgewise.root, edgewise.url);
  const firstExpiry = Date.now() + (await statusOf(page)).value.remainingMs;
  const firstCookie = await cookieOf(page);
  await page.getByRole("link", { name: "Users" }).click();
  await page.getByRole("button", { name: "New user" }).click();
  const form = page.getByRole("dialog", { name: "New user" });
  await form.getByLabel("Username").fill("unsaved");
  await form.getByLabel("Password").fill("secret");

  await expect
    .poll(() => page.keyboard.press("Shift").then(Date.now), { intervals: [250] })
    .toBeGreaterThan(firstExpiry);
  expect(await statusOf(page)).toMatchObject({ ok: true, value: { user: "root" } });
  expect(await cookieOf(page)).not.toBe(firstCookie);

  const prompt = page.getByRole("dialog", { name: "Your session has ended" });
  await expect(prompt).toBeVisible({ timeout: 40_000 });
  await prompt.getByLabel("Password").fill(edgewise.root.password);
  await prompt.getByRole("button", { name: "Sign in" }).click();
  await expect(form.getByLabel("Username")).toHaveValue("unsaved");
  await form.getByRole("button", { name: "Create user" }).click();
  await expect(page.getByRole("heading", { name: "unsaved" })).toBeVisible();
  expect(edgewise.output).not.toContain(edgewise.root.password);
});

test("changing one's password keeps this session and ends the others", async ({ createUser, newPage }) => {
  const user = await createUser("ro");
  const [here, elsewhere] = [await user.openPage(), await user.openPage()];
  await here.goto("/");
  await elsewhere.goto("/healthz");
  await here.getByRole("button", { name: /^Account/ }).click();
  await here.getByRole("menuitem", { name: "Change password" }).click();
  await here.getByLabel("Current password").fill("a guess");
  await here.getByLabel("New password").fill("新しい 🔑");
  await here.getByRole("button", { name: "Change password" }).click();
  await expect(here.getByLabel("Current password")).toHaveAccessibleDescription(
    "That is not your current password.",
  );
  await here.getByLabel("Current password").fill(user.password);
  await here.getByRole("button", { name: "Change password" }).click();
  await expect(here.getByText("Your password is changed.")).toBeVisible();

  expect(await statusOf(here)).toMatchObject({ ok: true });
  expect(await statusOf(elsewhere)).toMatchObject({ ok: false, failure: { kind: "signed-out" } });
  await signIn(await newPage(), { ...user, password: "新しい 🔑" });
});

test("two users' parallel requests get only their own results", async ({ db, createUser }) => {
  const secrets = [uniqueName("first"), uniqueName("second")];
  for (const name of secrets) await db.request("POST", "/_api/collection", { body: { name } });
  const users = [
    await createUser("ro", { [secrets[1]]: "none" }),
    await createUser("ro", { [secrets[0]]: "none" }),
  ];
  const pages = [await users[0].openPage(), await users[1].openPage()];
  await Promise.all(
    Array.from({ length: 60 }, async (_, call) => {
      const who = call % 2;
      const { value } = await (await pages[who].request.post(`/api/db/${db.database}/outline`)).json();
      expect(value).toMatchObject({ user: users[who].username, collections: [{ name: secrets[who] }] });
    }),
  );
});
