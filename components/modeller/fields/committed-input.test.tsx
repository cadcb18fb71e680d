import { render, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { CommittedInput, CountInput } from "./committed-input";

const input = () => screen.getByRole<HTMLInputElement>("textbox");

test("a whole entry is committed once, on Enter or on leaving", async () => {
  const onCommit = vi.fn();
  render(<CommittedInput label="Name" value="" onCommit={onCommit} />);
  await userEvent.type(input(), "people");
  expect(onCommit).not.toHaveBeenCalled();
  await userEvent.keyboard("{Enter}{Tab}");
  await userEvent.type(input(), "cars{Tab}");
  expect(onCommit.mock.calls).toEqual([["people"], ["cars"]]);
});

test("a new value from outside shows, unless something is being typed", async () => {
  const showing = (value: string) => <CommittedInput label="Name" value={value} onCommit={() => {}} />;
  const { rerender } = render(showing("a"));
  rerender(showing("b"));
  await userEvent.type(input(), "c");
  rerender(showing("d"));
  expect(input().value).toBe("bc");
});

test.each([
  ["1", "Enter a whole number, 2 or more."],
  ["2.5", "Enter a whole number, 2 or more."],
  ["10", "Enter at most 9."],
])("the count %s is kept in the field with its reason, and not committed", async (text, reason) => {
  const onCommit = vi.fn();
  render(<CountInput label="Shards" value={undefined} least={2} most={9} onCommit={onCommit} />);
  await userEvent.type(input(), `${text}{Enter}{Tab}`);
  expect(onCommit).not.toHaveBeenCalled();
  expect(input().value).toBe(text);
  expect(input().getAttribute("aria-describedby")).toContain(screen.getByText(reason).id);
});

test("a count is committed as a number, and an empty one as the default", async () => {
  const onCommit = vi.fn();
  render(<CountInput label="Shards" value={3} onCommit={onCommit} />);
  await userEvent.type(input(), "0{Enter}{Backspace}{Enter}");
  expect(onCommit.mock.calls).toEqual([[30], [undefined]]);
});
