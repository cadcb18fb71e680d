import { render, renderHook, screen } from "@testing-library/react";
import userEvent from "@testing-library/user-event";
import { expect, test, vi } from "vitest";
import { useShortcuts } from "./use-shortcuts";

test("modifiers tell shortcuts apart, and they end with their component", async () => {
  const ran: string[] = [];
  const keys = ["z", "mod+z", "mod+shift+z"].map((key) => [key, () => ran.push(key)]);
  const { unmount } = renderHook(() => useShortcuts(Object.fromEntries(keys)));
  await userEvent.keyboard("Z{Control>}z{/Control}{Meta>}{Shift>}Z{/Shift}{/Meta}{Alt>}z{/Alt}");
  unmount();
  await userEvent.keyboard("z");
  expect(ran).toEqual(["z", "mod+z", "mod+shift+z"]);
});

test.each([
  ["textbox", <input key="" />, 0],
  [
    "button",
    <div key="" role="dialog">
      <button />
    </div>,
    0,
  ],
  [
    "button",
    <aside key="">
      <button />
    </aside>,
    0,
  ],
  ["checkbox", <input key="" type="checkbox" />, 1],
])(
  "a %s keeps or passes on its keys, except those that work everywhere (%#)",
  async (role, element, calls) => {
    const [usual, everywhere] = [vi.fn(), vi.fn()];
    renderHook(() => useShortcuts({ h: usual }, { except: "aside" }));
    renderHook(() => useShortcuts({ "mod+k": everywhere }, { everywhere: true }));
    render(element);
    await userEvent.type(screen.getByRole(role), "h{Control>}k");
    expect(usual).toHaveBeenCalledTimes(calls);
    expect(everywhere).toHaveBeenCalledOnce();
  },
);
