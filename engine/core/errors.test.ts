import { expect, test } from "vitest";
import { sharedJson } from "@/testing/shared-material";
import { ERRORS } from "./errors";

const recorded = sharedJson("reference/errors.json");

test.skipIf(!recorded)("every error has ArangoDB's number and text", () => {
  const texts = new Map(recorded.map(({ code, text }: any) => [code, text.replace("'%s' ", "").trim()]));
  const differing = Object.values(ERRORS).filter(({ errorNum, message }) => texts.get(errorNum) !== message);
  expect(differing).toEqual([]);
});
