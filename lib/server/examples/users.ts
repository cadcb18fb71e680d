import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Example } from "./example";

const USERS = 100_000;
const GROUPS = 10_000;
const COUNTRIES = ["BR", "CA", "DE", "FR", "IN", "JP", "KE", "MX", "NO", "US"];
/** Primes, which scatter each user's further groups, and keep them apart from each other. */
const STRIDES = [0, 1009, 4001];

function* numbered(count: number, make: (number: number) => JsonObject[]): Generator<JsonObject> {
  for (let number = 1; number <= count; number++) yield* make(number);
}

function memberships(user: number): JsonObject[] {
  const round = Math.floor(user / GROUPS);
  return STRIDES.slice(0, 1 + (user % STRIDES.length)).map((stride, index) => ({
    _key: `${user}-${index}`,
    _from: `users/user${user}`,
    _to: `groups/group${((user + stride + index * round) % GROUPS) + 1}`,
    role: index === 0 && user <= GROUPS ? "owner" : "member",
  }));
}

/** For load tests: `user1` to `user100000`, each in one to three of `group1` to `group10000`. Always the same. */
export function usersExample(): Example {
  return {
    graph: "users",
    edgeDefinitions: [{ collection: "memberOf", from: ["users"], to: ["groups"] }],
    documents: {
      users: numbered(USERS, (number) => [
        {
          _key: `user${number}`,
          name: `User ${number}`,
          email: `user${number}@example.org`,
          country: COUNTRIES[number % COUNTRIES.length]!,
          active: number % 17 !== 0,
        },
      ]),
      groups: numbered(GROUPS, (number) => [{ _key: `group${number}`, name: `Group ${number}` }]),
      memberOf: numbered(USERS, memberships),
    },
  };
}
