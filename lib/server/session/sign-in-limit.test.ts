import { expect, test } from "vitest";
import { refuse } from "@/lib/domain/failure/failure";
import { SignInLimit } from "./sign-in-limit";

const stranger = { username: "root", address: "127.0.0.2", knownDevice: undefined };
const wrong = async () => refuse("signed-out", "Wrong username or password.");
const right = async () => "signed in";
const outcome = (attempt) => attempt.catch((error) => error.failure.kind);

test("a burst of guesses is cut off, and locks out nobody but its sender", async () => {
  const limit = new SignInLimit();
  const outcomes = await Promise.all(Array.from({ length: 20 }, () => outcome(limit.guard(stranger, wrong))));
  expect(outcomes.filter((kind) => kind === "signed-out")).toHaveLength(8);
  expect(await outcome(limit.guard(stranger, right))).toBe("limit");
  expect(await limit.guard({ ...stranger, address: "127.0.0.3" }, right)).toBe("signed in");
  expect(await limit.guard({ ...stranger, knownDevice: "laptop" }, right)).toBe("signed in");
});

test("one address cannot try name after name", async () => {
  const limit = new SignInLimit();
  for (let n = 0; n < 100; n++) await outcome(limit.guard({ ...stranger, username: `user${n}` }, wrong));
  expect(await outcome(limit.guard(stranger, right))).toBe("limit");
});

test("neither signing in nor a stopped database counts against anyone", async () => {
  const limit = new SignInLimit();
  for (let n = 0; n < 20; n++) {
    await limit.guard(stranger, right);
    await outcome(limit.guard(stranger, async () => refuse("unavailable", "The database is not answering.")));
  }
  expect(await limit.guard(stranger, right)).toBe("signed in");
});
