import { expect, test } from "vitest";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { conditionsSchema } from "./traversal";

const failureOf = (condition: unknown) => describeFailure(conditionsSchema.safeParse([condition]).error);

test("a wrong condition is refused with the field at fault, in either spelling", () => {
  expect(failureOf({ attribute: "v", operator: "==", value: "7" })).toMatchObject({
    field: "0.operator",
    message:
      '0.operator: Invalid option: expected one of "="|"≠"|"<"|"≤"|">"|"≥"|"contains"|"is set"|"is not set".',
  });
  expect(failureOf({ path: ["v"], is: "=", value: 7 }).field).toBe("0.is");
  expect(failureOf({ path: ["v"], is: "in", value: 7 }).message).toBe("A condition lacks its value.");
  expect(failureOf(null).field).toBe("0");
});
