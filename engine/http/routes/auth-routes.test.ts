import { decodeJwt, SignJWT, UnsecuredJWT } from "jose";
import { afterEach, expect, test, vi } from "vitest";
import { EngineClient, rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();
const anonymous = () => new EngineClient(root.url);
const bearer = (jwt: string) => anonymous().with({ authorization: `bearer ${jwt}` });

async function signedUp(username: string, password = "secret") {
  await root.user(username, { _system: "ro" }, password);
  return (await anonymous().ok("POST", "/_open/auth", { username, password })).jwt as string;
}

const advance = (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
afterEach(() => vi.useRealTimers());

test("Basic and a token both take any Unicode name and password", async () => {
  const jwt = await signedUp("Zoë 山田", "pässword: 🔑");
  expect(decodeJwt(jwt)).toMatchObject({ preferred_username: "Zoë 山田", iss: "arangodb" });
  expect(decodeJwt(jwt).exp! - decodeJwt(jwt).iat!).toBe(3600);
  expect(await bearer(jwt).outcome("GET", "/_api/version")).toBe("200");
  expect(await root.as("Zoë 山田", "pässword: 🔑").outcome("GET", "/_api/version")).toBe("200");
  expect(await root.as("Zoë 山田", "pässword").outcome("GET", "/_api/version")).toBe("401 11");
});

test("a wrong password and an unknown name get the same reply", async () => {
  const attempt = (username: string) => anonymous().send("POST", "/_open/auth", { username, password: "no" });
  const [known, unknown] = [await attempt("root"), await attempt("nobody")];
  expect([known.status, known.body.errorNum]).toEqual([401, 401]);
  expect(unknown.text).toBe(known.text);
  expect(await anonymous().outcome("POST", "/_open/auth", { username: "root" })).toBe("400 400");
});

test("a token that this engine did not sign is refused", async () => {
  const claims = decodeJwt(await signedUp("genuine"));
  const foreign = await new SignJWT(claims).setProtectedHeader({ alg: "HS256" }).sign(new Uint8Array(32));
  for (const token of [foreign, new UnsecuredJWT(claims).encode(), "nonsense"]) {
    expect(await bearer(token).outcome("GET", "/_api/version")).toBe("401 11");
  }
});

test("a token is renewed in its last 150 seconds, and not once it has expired", async () => {
  const first = bearer(await signedUp("worker"));
  advance(3600 - 200);
  expect(await first.ok("POST", "/_open/auth/renew")).toEqual({});
  advance(100);
  const second = bearer((await first.ok("POST", "/_open/auth/renew")).jwt);
  advance(101);
  expect(await first.outcome("GET", "/_api/version")).toBe("401 11");
  expect(await first.outcome("POST", "/_open/auth/renew")).toBe("404 1703");
  expect(await second.outcome("GET", "/_api/version")).toBe("200");
});

test("a token outlives a new password and deactivation, but not its user", async () => {
  const client = bearer(await signedUp("leaver"));
  await root.ok("PATCH", "/_api/user/leaver", { passwd: "other" });
  expect(await root.as("leaver", "secret").outcome("GET", "/_api/version")).toBe("401 11");
  expect(await root.as("leaver", "other").outcome("GET", "/_api/version")).toBe("200");
  await root.ok("PATCH", "/_api/user/leaver", { active: false });
  expect(await root.as("leaver", "other").outcome("GET", "/_api/version")).toBe("401 11");
  expect(await client.outcome("GET", "/_api/version")).toBe("200");
  await root.ok("DELETE", "/_api/user/leaver");
  expect(await client.outcome("GET", "/_api/user/leaver")).toBe("401 11");
});
