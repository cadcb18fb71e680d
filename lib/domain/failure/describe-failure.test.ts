import { expect, test } from "vitest";
import { DatabaseError } from "./database-error";
import { describeFailure } from "./describe-failure";

const refusalOf = (collection: string) =>
  describeFailure(new DatabaseError(`read only: ${collection} [write]`, 403, 1004));

test.each(["_local_", "_from_", "_to_"])("a refusal on %sknows is put down to the graph's type", (part) => {
  expect(refusalOf(`${part}knows`)).toMatchObject({
    kind: "forbidden",
    message: expect.stringMatching(
      /^In a cluster, changing the edges of knows needs the right to administer/,
    ),
  });
});

test("a refusal on any other collection is one of rights on it", () => {
  expect(refusalOf("sent_to_us").message).toBe("You may read this but not change it.");
});
