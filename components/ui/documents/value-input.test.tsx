import { fireEvent, render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useState, type ComponentProps } from "react";
import { expect, test } from "vitest";
import { fieldValueOf, parseField } from "@/lib/domain/changes/field-value";
import type { Json } from "@/lib/domain/json/exact-json";
import { ValueInput } from "./value-input";

/** Shows an input for `initial`, and gives a function that tells what would be saved. */
function edit(initial: Json, props?: Partial<ComponentProps<typeof ValueInput>>) {
  let latest = fieldValueOf(initial);
  function Holder() {
    const [value, setValue] = useState(latest);
    return <ValueInput {...props} value={value} onChange={(next) => setValue((latest = next))} />;
  }
  render(<Holder />);
  return () => parseField(latest);
}

const box = () => screen.getByRole<HTMLInputElement>("textbox");
const options = () => screen.getAllByRole<HTMLOptionElement>("option");

test.each<[string, Json, string, Json]>([
  ["digits in a text stay text", "00", "7", "007"],
  ["a number stays a number", 1, ".5", 1.5],
  ["an integer beyond 2^53 keeps its last digit", 900719925474099, "3", 9007199254740993n],
  ["typing into null makes a text", null, "7", "7"],
])("%s", async (_, initial, typed, value) => {
  const saved = edit(initial);
  await userEvent.type(box(), typed);
  expect(saved()).toEqual({ value });
});

test("what is not a number stays in the field as a problem", async () => {
  const saved = edit(1);
  await userEvent.type(box(), "x");
  expect(box().value).toBe("1x");
  expect(saved()).toEqual({ problem: expect.any(String) });
});

test("a text keeps its Windows line ends when it is edited", () => {
  const saved = edit("a\r\nb");
  expect(box().value).toBe("a\nb");
  fireEvent.change(box(), { target: { value: "a\nb\nc" } });
  expect(saved()).toEqual({ value: "a\r\nb\r\nc" });
});

test("choices keep their types, and a value that is none of them is still offered", async () => {
  const choices = [7, "7", 9007199254740993n];
  const saved = edit("other", { choices });
  expect(options().map(({ value }) => value)).toEqual(['"other"', "7", '"7"', "9007199254740993"]);
  for (const [index, value] of choices.entries()) {
    await userEvent.selectOptions(screen.getByRole("combobox"), options().at(index - choices.length)!);
    expect(saved()).toEqual({ value });
  }
});

test("an absent boolean shows as absent, not as false", () => {
  edit(false, { absent: "Not set" });
  expect(options().map(({ textContent }) => textContent)).toEqual(["Not set", "true", "false"]);
  expect(screen.getByRole<HTMLSelectElement>("combobox").value).toBe("");
});
