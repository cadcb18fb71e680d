import { useSearchParams } from "next/navigation";
import { useEffect, useEffectEvent, useState } from "react";
import { toast } from "@/components/ui";
import { useStored } from "@/components/ui/client";
import type { ConsoleQuery } from "@/lib/domain/console/console-query";
import { readableQuery } from "@/lib/domain/console/readable-query";
import {
  changeTab,
  closeTab,
  FIRST_TABS,
  openTab,
  tabsSchema,
  type Tab,
  type TabContent,
  type Tabs,
} from "@/lib/domain/console/tabs";
import { parseJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema } from "@/lib/domain/json/json-schemas";

export interface ConsoleTabs {
  /** False until the browser's storage has been read. */
  ready: boolean;
  all: Tab[];
  active: Tab;
  select: (id: number) => void;
  open: (content: TabContent) => void;
  close: (id: number) => void;
  change: (id: number, change: Partial<Tab>) => void;
}

function readBindVars(text: string | null): JsonObject {
  try {
    return jsonObjectSchema.parse(parseJson(text ?? "{}"));
  } catch {
    toast.warning("The link's bind parameters are not a JSON object, so they were left out.");
    return {};
  }
}

function tidied(query: ConsoleQuery): ConsoleQuery {
  try {
    return readableQuery(query);
  } catch {
    // The editor will point out what is wrong with it.
    return query;
  }
}

export function useTabs(): ConsoleTabs {
  const [stored, store, ready] = useStored("console tabs", 1, tabsSchema, FIRST_TABS);
  // Windows share their tabs, but each shows the one that was chosen in it.
  const [chosen, setChosen] = useState<number>();
  if (ready && chosen === undefined) setChosen(stored.active);
  const active = stored.tabs.find(({ id }) => id === chosen) ?? stored.tabs[0]!;

  function update(change: (tabs: Tabs) => Tabs): void {
    store(({ tabs }) => {
      const next = change({ tabs, active: active.id });
      setChosen(next.active);
      return next;
    });
  }
  const open = (content: TabContent): void => update((tabs) => openTab(tabs, content));

  const search = useSearchParams();
  const openLink = useEffectEvent((query: string) => {
    const linked = { query: query.replace(/\r\n?/g, "\n"), bindVars: readBindVars(search.get("bind")) };
    open(search.has("tidy") ? tidied(linked) : linked);
    // Or a reload would open it again.
    history.replaceState(null, "", location.pathname);
  });
  useEffect(() => {
    const query = search.get("query");
    if (ready && query) openLink(query);
  }, [ready, search]);

  return {
    ready,
    all: stored.tabs,
    active,
    open,
    select: (id) => update(({ tabs }) => ({ tabs, active: id })),
    change: (id, change) => update((tabs) => changeTab(tabs, id, change)),
    close(id) {
      const closed = stored.tabs.find((tab) => tab.id === id);
      update((tabs) => closeTab(tabs, id));
      if (!closed?.query.trim()) return;
      const reopen = (): void =>
        update((tabs) => {
          const opened = openTab(tabs, {});
          return changeTab(opened, opened.active, { ...closed, id: opened.active });
        });
      toast(`Closed “${closed.name}”`, { action: { label: "Reopen", onClick: reopen } });
    },
  };
}
