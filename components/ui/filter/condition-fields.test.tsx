import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useState } from "react";
import { expect, test } from "vitest";
import { conditionSchema, EMPTY_CONDITION, type Condition } from "@/lib/domain/filter/condition";
import type { KnownAttributes } from "./attribute-input";
import { ConditionFields } from "./condition-fields";

const KNOWN: KnownAttributes = [
  { name: "year", type: "number" },
  { name: "code", type: "text" },
  { name: "a.b", type: "text" },
  { name: "home.zip", type: "number", path: ["home", "zip"] },
];
const field = (label: string) => screen.getByLabelText<HTMLInputElement>(label);
const shown = () => ["Attribute", "Comparison", "Value"].map((label) => field(label).value);

/** Renders the form, and gives the condition as it then stands. */
function edit(initial = EMPTY_CONDITION): () => Condition {
  let latest = initial;
  function Form() {
    const [condition, setCondition] = useState(initial);
    return (
      <ConditionFields
        known={KNOWN}
        condition={condition}
        onChange={(next) => setCondition((latest = next))}
      />
    );
  }
  render(<Form />);
  return () => latest;
}

test.each([
  ["year", "is", { path: ["year"], is: "==", value: 7 }],
  ["code", "is", { path: ["code"], is: "==", value: "7" }],
  ["year", "contains", { path: ["year"], is: "contains", value: "7" }],
  ["a.b", "is", { path: ["a.b"], is: "==", value: "7" }],
  ["home.zip", "is", { path: ["home", "zip"], is: "==", value: 7 }],
  ["size.km", "<", { path: ["size", "km"], is: "<", value: 7 }],
])("%s %s 7 takes the type that suits it", async (name, comparison, expected) => {
  const condition = edit();
  await userEvent.type(field("Attribute"), name);
  await userEvent.selectOptions(field("Comparison"), screen.getByRole("option", { name: comparison }));
  await userEvent.type(field("Value"), "7");
  expect(condition()).toEqual(expected);
});

test("what is not yet a number stays as typed, and leaves the condition without a value", async () => {
  const condition = edit({ path: ["year"], is: ">", value: 1 });
  await userEvent.type(field("Value"), ".");
  expect([field("Value").value, condition().value]).toEqual(["1.", undefined]);
  expect(screen.getByRole("alert").textContent).toContain("Enter a number");
  await userEvent.type(field("Value"), "50");
  expect([field("Value").value, condition().value]).toEqual(["1.50", 1.5]);
});

test("a released condition shows all that it means, and keeps the parts that are not edited", async () => {
  const condition = edit(
    conditionSchema.parse({ collection: "c", attribute: "a.b", operator: "=", value: "null" }),
  );
  expect(shown()).toEqual(["a.b", "in", '[null,"null"]']);
  expect(screen.queryByText("A missing attribute counts as null.")).not.toBeNull();
  await userEvent.selectOptions(field("Comparison"), "not in");
  expect(condition()).toEqual({ collection: "c", path: ["a", "b"], is: "not in", value: [null, "null"] });
});

test("a list gives its first item to a comparison with one value", async () => {
  const condition = edit({ path: ["year"], is: "in", value: [7, "7"] });
  await userEvent.selectOptions(field("Comparison"), ">");
  expect(condition()).toEqual({ path: ["year"], is: ">", value: 7 });
});

test("a type is chosen from a list, and is not left behind as a value", async () => {
  const condition = edit({ path: ["code"], is: "==", value: "x" });
  await userEvent.selectOptions(field("Comparison"), "not type");
  await userEvent.selectOptions(field("Type"), "date");
  expect(condition()).toEqual({ path: ["code"], is: "not type", value: "date" });
  await userEvent.selectOptions(field("Comparison"), "==");
  expect(condition()).toEqual({ path: ["code"], is: "==", value: "" });
});

test("another condition takes its place, as when the one above is removed", () => {
  const showing = (condition: Condition) => (
    <ConditionFields known={KNOWN} condition={condition} onChange={() => {}} />
  );
  const { rerender } = render(showing({ path: ["year"], is: "<", value: 1 }));
  rerender(showing({ path: ["x.y"], is: "starts", value: "z" }));
  expect(shown()).toEqual(['"x.y"', "starts", "z"]);
});
