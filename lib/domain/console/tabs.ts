import { z } from "zod";
import type { ConsoleQuery } from "./console-query";
import { parameterSchema, toTypedParameters } from "./parameters";
import { typedOptionsSchema } from "./query-options";

const tabSchema = z.object({
  id: z.number(),
  name: z.string(),
  query: z.string(),
  /** Kept even while the query does not use them, so that editing it loses no value. */
  parameters: z.array(parameterSchema),
  options: typedOptionsSchema.optional(),
  /** Where the query of this name is saved, if it is. */
  scope: z.enum(["mine", "team"]).optional(),
});

export const tabsSchema = z.object({ tabs: z.array(tabSchema).min(1), active: z.number() });

export type Tab = z.output<typeof tabSchema>;
export type Tabs = z.output<typeof tabsSchema>;
export type TabContent = Partial<ConsoleQuery & Pick<Tab, "name" | "scope">>;

export const FIRST_TABS: Tabs = { tabs: [{ id: 1, name: "Query 1", query: "", parameters: [] }], active: 1 };

function freeName(tabs: Tab[]): string {
  for (let number = 1; ; number++) {
    if (!tabs.some(({ name }) => name === `Query ${number}`)) return `Query ${number}`;
  }
}

/** Never overwrites what was typed: content goes into the active tab only while that is blank. */
export function openTab(
  { tabs, active }: Tabs,
  { name, query = "", bindVars = {}, scope }: TabContent,
): Tabs {
  const parameters = toTypedParameters(bindVars);
  const same = tabs.find(
    (tab) =>
      query !== "" &&
      tab.query === query &&
      tab.name === (name ?? tab.name) &&
      JSON.stringify(tab.parameters) === JSON.stringify(parameters),
  );
  if (same) return { tabs, active: same.id };
  const kept = tabs.filter((tab) => query === "" || tab.id !== active || tab.query.trim() !== "");
  const id = Math.max(...tabs.map((tab) => tab.id)) + 1;
  return { tabs: [...kept, { id, name: name ?? freeName(kept), query, parameters, scope }], active: id };
}

export function closeTab({ tabs, active }: Tabs, id: number): Tabs {
  const all = tabs.length > 1 ? tabs : openTab({ tabs, active }, { name: "Query 1" }).tabs;
  const position = all.findIndex((tab) => tab.id === id);
  const kept = all.filter((tab) => tab.id !== id);
  return { tabs: kept, active: active === id ? (kept[position] ?? kept.at(-1)!).id : active };
}

export function changeTab({ tabs, active }: Tabs, id: number, change: Partial<Tab>): Tabs {
  return { tabs: tabs.map((tab) => (tab.id === id ? { ...tab, ...change } : tab)), active };
}
