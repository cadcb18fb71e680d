import { render, screen } from "@testing-library/react";
import { userEvent } from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { binNumbers } from "@/lib/domain/facets/bins";
import { BarChart } from "./bar-chart";
import { Histogram } from "./histogram";

test("bars are one stop of the Tab key, and are chosen with the arrows", async () => {
  const bars = [
    { label: "Canada", value: 1421, selected: true },
    { label: "Chile", value: 0.25, selected: false },
  ];
  const onSelect = vi.fn();
  render(<BarChart label="Countries" bars={bars} onSelect={onSelect} />);
  expect(screen.getByRole("button", { pressed: true }).textContent).toBe("Canada 1,421");
  await userEvent.keyboard("{Tab}{ArrowDown}{ArrowDown}{Enter}");
  expect(onSelect.mock.calls).toEqual([[bars[1], 1]]);
  expect(screen.getAllByRole("button").map(({ tabIndex }) => tabIndex)).toEqual([-1, 0]);
});

test("a range of a histogram is chosen, and given up, from the keyboard", async () => {
  const onBrush = vi.fn();
  render(<Histogram label="Ages" bins={binNumbers([1, 2, 2, 4])} selected={[0, 0]} onBrush={onBrush} />);
  expect(screen.getAllByRole("option").map((bin) => bin.getAttribute("aria-label"))).toEqual([
    "1 to under 2: 1",
    "2 to under 3: 2",
    "3 to under 4: 0",
    "4 to under 5: 1",
  ]);
  await userEvent.keyboard("{Tab}{End}{Shift>}{ArrowLeft}{ArrowLeft}{/Shift}{Enter}{Home}{Enter}");
  expect(onBrush.mock.calls).toEqual([[[1, 3]], [undefined]]);
});
