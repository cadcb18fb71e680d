import { act, render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { useState } from "react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { DataGrid } from "./data-grid";
import { ROW_HEIGHT, type GridColumn } from "./grid-column";
import { useGridCursor } from "./use-grid-cursor";

// The DOM of these tests has no layout, and a grid without height draws no rows.
beforeEach(
  () => void vi.spyOn(HTMLElement.prototype, "clientHeight", "get").mockReturnValue(10 * ROW_HEIGHT),
);
afterEach(() => void vi.restoreAllMocks());

const columns: GridColumn<number>[] = [
  { id: "a", label: "A", cell: (row) => `a${row}` },
  { id: "b", label: "B", cell: (row) => `b${row}` },
];

function Grid({ size = 5, onOpen }: { size?: number; onOpen?: (row: number) => void }) {
  const [keys, onChange] = useState(new Set<string>());
  const rows = Array.from({ length: size }, (_, row) => row);
  return (
    <DataGrid label="Rows" {...{ rows, columns, onOpen }} rowKey={String} selection={{ keys, onChange }} />
  );
}

const grid = () => screen.getByRole("grid");
const cursor = () => document.getElementById(grid().getAttribute("aria-activedescendant")!)?.textContent;
const selected = () =>
  screen.queryAllByRole("row", { selected: true }).map((row) => row.textContent.slice(0, 2));

test.each([
  ["{ArrowDown}{ArrowRight}", "b1"],
  ["{ArrowUp}{ArrowLeft}", "a0"],
  ["{End}{ArrowRight}", "b0"],
  ["{End}{ArrowDown}{Home}", "a1"],
  ["{PageDown}{PageDown}{PageUp}", "a15"],
  ["{Control>}{End}{/Control}{ArrowDown}", "a999"],
])("%s takes the cursor to %s", async (keys, cell) => {
  render(<Grid size={1000} />);
  await userEvent.keyboard(`{Tab}${keys}`);
  expect(cursor()).toBe(cell);
});

test("only the rows near the view are drawn, though all are counted", () => {
  render(<Grid size={1000} />);
  expect(screen.getAllByRole("row").length).toBeLessThan(25);
  expect(screen.queryByText("a9")).not.toBeNull();
  expect(grid().getAttribute("aria-rowcount")).toBe("1001");
});

test("Space selects a row, and with Shift selects or clears all rows since the last", async () => {
  const user = userEvent.setup();
  render(<Grid />);
  await user.keyboard("{Tab}{ArrowDown} ");
  expect(selected()).toEqual(["a1"]);
  await user.keyboard("{ArrowDown>3/}{Shift>} {/Shift}");
  expect(selected()).toEqual(["a1", "a2", "a3", "a4"]);
  await user.keyboard("{ArrowUp}{Shift>} {/Shift}");
  expect(selected()).toEqual(["a1", "a2"]);
});

test("the header's checkbox shows a partial selection, completes it, and then clears it", async () => {
  render(<Grid size={3} />);
  const all = screen.getByLabelText<HTMLInputElement>("Select all rows");
  await userEvent.click(screen.getByLabelText("Select 1"));
  expect(all.indeterminate).toBe(true);
  await userEvent.click(all);
  expect(selected()).toEqual(["a0", "a1", "a2"]);
  await userEvent.click(all);
  expect(selected()).toEqual([]);
});

test("Enter opens the cursor's row, unless that row has gone", async () => {
  const onOpen = vi.fn();
  const { rerender } = render(<Grid onOpen={onOpen} />);
  await userEvent.keyboard("{Tab}{ArrowDown>3/}{Enter}");
  rerender(<Grid size={2} onOpen={onOpen} />);
  await userEvent.keyboard("{Enter}");
  expect(onOpen.mock.calls).toEqual([[3, 3]]);
});

test("the cursor and the range stay on their rows through a reload, and take in no newcomer", () => {
  const { result, rerender } = renderHook(({ keys, order }) => useGridCursor([...keys], ["x", "y"], order), {
    initialProps: { keys: "abcde", order: "one" },
  });
  act(() => result.current.moveTo({ row: 1, column: 1 }));
  act(() => result.current.extendTo({ row: 3, column: 0 }));
  rerender({ keys: "NabMcde", order: "one" });
  expect(result.current).toMatchObject({
    at: { row: 2, column: 1 },
    range: { rows: [2, 4, 5], columns: [0, 1] },
    moves: 2,
  });
  rerender({ keys: "NaMcde", order: "one" });
  expect(result.current).toMatchObject({ at: { row: 3 }, range: { rows: [3, 4] } });
  rerender({ keys: "edcMaN", order: "two" });
  expect(result.current).toMatchObject({ at: { row: 0, column: 1 }, range: { rows: [0] } });
});
