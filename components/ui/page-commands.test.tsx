import { render, renderHook, screen } from "@testing-library/react";
import { Tooltip } from "radix-ui";
import { createRef, type ReactNode } from "react";
import { expect, test, vi } from "vitest";
import { Button, IconButton, LinkButton } from "./button";
import { currentPageCommands, usePageCommands } from "./page-commands";
import { Tabs } from "./tabs";

const wrapper = ({ children }: { children: ReactNode }) => (
  <Tooltip.Provider>
    <main>{children}</main>
  </Tooltip.Provider>
);
const labels = () => currentPageCommands().map(({ label }) => label);

test("buttons, links and tabs are offered in the page's order while they are on it", () => {
  const page = (more: boolean) => (
    <Tabs label="Parts" tabs={[{ value: "a", label: "Fields" }]} value="a" onChange={() => {}}>
      {more && <IconButton label="Undo" />}
      <Button>Save</Button>
      <LinkButton href="/">Home</LinkButton>
    </Tabs>
  );
  const { rerender, unmount } = render(page(false), { wrapper });
  rerender(page(true));
  expect(labels()).toEqual(["Fields", "Undo", "Save", "Home"]);
  unmount();
  expect(labels()).toEqual([]);
});

test("what is disabled, outside the page or repeated in rows is not offered", () => {
  render(<Button>Outside</Button>);
  render(
    <>
      <Button disabled>Off</Button>
      <Button disabledReason="No right.">Drop</Button>
      <Button>Kill</Button>
      <Button>Kill</Button>
    </>,
    { wrapper },
  );
  expect(labels()).toEqual([]);
});

test("a repeated name presses the header's button, which keeps its icon and its ref", () => {
  const [onClick, ref, icon] = [vi.fn(), createRef<HTMLButtonElement>(), <svg key="" />];
  render(
    <>
      <header>
        <Button {...{ onClick, ref, icon }}>New</Button>
      </header>
      <Button>New</Button>
    </>,
    { wrapper },
  );
  const [command] = currentPageCommands();
  command?.run?.();
  expect(onClick).toHaveBeenCalledOnce();
  expect(command?.icon).toBe(icon);
  expect(ref.current).toBe(screen.getAllByRole("button")[0]);
});

test("a page's own command replaces the button of that name", () => {
  const own = { label: "Run", href: "/run" };
  renderHook(() => usePageCommands([own]));
  render(<Button>Run</Button>, { wrapper });
  expect(currentPageCommands()).toEqual([own]);
});
