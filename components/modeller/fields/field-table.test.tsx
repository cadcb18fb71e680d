import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { Tooltip } from "radix-ui";
import { useState } from "react";
import { expect, test, vi } from "vitest";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { IndexedRule } from "@/lib/domain/model/indexed-fields/field-indexes";
import { FieldTable } from "./field-table";

const TEXT = { type: "string" };

function show(properties: JsonObject = {}, readOnly = false) {
  const steps: IndexedRule[] = [];
  const onOpen = vi.fn();
  function Editor() {
    const [fields, setFields] = useState<IndexedRule>({ rule: { properties }, indexes: [], applied: [] });
    const onChange = (next: IndexedRule) => {
      steps.push(next);
      setFields(next);
    };
    return <FieldTable {...{ fields, readOnly, onChange, onOpen }} />;
  }
  render(
    <Tooltip.Provider>
      <Editor />
    </Tooltip.Provider>,
  );
  return { steps, onOpen };
}

const focused = () => document.activeElement?.getAttribute("aria-label");

test("each row is one step, and Enter goes on to the next", async () => {
  const { steps } = show();
  await userEvent.keyboard("{Tab}name{Enter}sku{Tab}{Tab} {Tab} {Enter}{Enter}");
  expect(steps).toHaveLength(2);
  expect(steps[1]).toMatchObject({
    rule: { properties: { name: TEXT, sku: TEXT }, required: ["sku"] },
    indexes: [{ type: "persistent", fields: ["sku"], unique: true }],
  });
  expect(focused()).toBe("Name of the new field");
});

test("a name that was typed is kept when its row is left", async () => {
  const { steps } = show();
  await userEvent.keyboard("{Tab} note ");
  await userEvent.click(document.body);
  expect(steps.map(({ rule }) => rule.properties)).toEqual([{ note: TEXT }]);
});

test("a rename keeps the field's place and the focus", async () => {
  const { steps } = show({ a: { ...TEXT, minLength: 2 }, b: TEXT });
  await userEvent.keyboard("{Tab}code{Tab}");
  expect(Object.entries(steps[0]!.rule.properties!)).toEqual([
    ["code", { ...TEXT, minLength: 2 }],
    ["b", TEXT],
  ]);
  expect(focused()).toBe("Type of code");
});

test.each([
  ["b", "Another field has this name."],
  ["_key", "Validation does not see _key, so it cannot have a rule."],
  ["{Backspace}", "Enter a name."],
])("the name %s is refused in its row, until Escape takes it back", async (keys, reason) => {
  const { steps } = show({ a: TEXT, b: TEXT });
  await userEvent.keyboard(`{Tab}${keys}{Enter}`);
  expect([screen.getByRole("alert").textContent, focused()]).toEqual([reason, "Name of a"]);
  await userEvent.keyboard("{Escape}{Enter}");
  expect([screen.queryByRole("alert"), focused(), steps]).toEqual([null, "Name of b", []]);
});

test("an object's fields follow it, and Enter on a blank row leaves it", async () => {
  const { steps } = show({ home: { type: "object" } });
  await userEvent.keyboard("{Tab}{Enter}town{Enter}{Enter}age{Enter}");
  expect(steps.at(-1)!.rule.properties).toEqual({
    home: { type: "object", properties: { town: TEXT } },
    age: TEXT,
  });
});

test("arrows keep the column, Delete removes and Alt+Enter opens", async () => {
  const { steps, onOpen } = show({ a: TEXT, b: TEXT, c: TEXT });
  await userEvent.keyboard("{Tab}{Tab}{Tab}{ArrowDown}");
  expect(focused()).toBe("Required: b");
  await userEvent.keyboard("{Delete}");
  expect([steps.map(({ rule }) => rule.properties), focused()]).toEqual([
    [{ a: TEXT, c: TEXT }],
    "Name of c",
  ]);
  await userEvent.keyboard("d{Alt>}{Enter}{/Alt}");
  expect(onOpen.mock.calls).toEqual([[{ parent: [], name: "d" }]]);
});

test("a reader can change nothing", async () => {
  const { steps } = show({ a: TEXT }, true);
  await userEvent.keyboard("{Tab}x{Enter}{Escape}{Delete}");
  expect([steps, screen.queryAllByRole("button"), screen.getAllByRole("textbox").length]).toEqual([
    [],
    [],
    1,
  ]);
});
