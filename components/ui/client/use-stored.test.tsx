import { act, renderHook } from "@testing-library/react";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { z } from "zod";
import { inDatabase } from "@/testing/in-database";
import { toast } from "../toast";
import { useStored } from "./use-stored";

const schema = z.object({
  rules: z.array(z.object({ value: z.string().max(3, "The value can have at most 3 characters.") })),
});
const rules = (...values: string[]) => ({ rules: values.map((value) => ({ value })) });
const keyOf = (name: string) => JSON.stringify(["edgewise", "ann", "shop", name, 1]);
const KEY = keyOf("rules");

function open(name = "rules") {
  const wrapper = inDatabase("ann", "shop");
  const { result } = renderHook(() => useStored(name, 1, schema, rules()), { wrapper });
  return {
    value: () => result.current[0],
    store: (next: z.output<typeof schema>) => act(() => result.current[1](next)),
  };
}

beforeEach(() => {
  vi.spyOn(toast, "warning").mockReturnValue(0);
  vi.spyOn(toast, "error").mockReturnValue(0);
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test("a value that could not be read back is refused with its cause", () => {
  const { value, store } = open();
  store(rules("a"));
  store(rules("a", "long"));
  expect(value()).toEqual(rules("a"));
  expect(localStorage.getItem(KEY)).toBe(JSON.stringify(rules("a")));
  expect(vi.mocked(toast.error).mock.calls[0]?.[0]).toBe("The value can have at most 3 characters.");
});

test("the readable entries stay, the original is kept, and the user is told once", () => {
  const original = JSON.stringify(rules("a", "long", "b"));
  localStorage.setItem(KEY, original);
  expect(open().value()).toEqual(rules("a", "b"));
  open().store(rules("c"));
  expect(localStorage.getItem(KEY)).toBe(JSON.stringify(rules("c")));
  expect(localStorage.getItem(`${KEY} unreadable 1`)).toBe(original);
  expect(toast.warning).toHaveBeenCalledOnce();
});

test("text with nothing readable gives the default, and no copy replaces another", () => {
  localStorage.setItem(KEY, "{");
  const { value, store } = open();
  expect(value()).toEqual(rules());
  localStorage.setItem(KEY, "7");
  store(rules("a"));
  expect([1, 2].map((number) => localStorage.getItem(`${KEY} unreadable ${number}`))).toEqual(["{", "7"]);
});

test("without room for the copy, the original is not overwritten", () => {
  const entries = new Map([[keyOf("full"), "{"]]);
  vi.stubGlobal("localStorage", {
    getItem: (key: string) => entries.get(key) ?? null,
    setItem(key: string, text: string) {
      if (!entries.has(key)) throw new Error("Quota exceeded");
      entries.set(key, text);
    },
  });
  const { value, store } = open("full");
  store(rules("a"));
  expect(value()).toEqual(rules("a"));
  expect([...entries.values()]).toEqual(["{"]);
});
