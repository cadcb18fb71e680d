import { usePathname, useSearchParams } from "next/navigation";
import { confirmLeave } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { withEndSearch } from "@/lib/domain/table/end-search";
import { searchOfView, viewInAddress, type TableView } from "@/lib/domain/table/table-view";
import { withSearch } from "@/lib/domain/urls/addresses";

export interface TableAddress extends ReturnType<typeof viewInAddress> {
  /** Of the open document. */
  key: string | undefined;
  setView: (change: Partial<TableView>, way?: "pushState" | "replaceState") => void;
  /** Asks first if there are unsaved changes. Without a key it closes the document. */
  open: (key?: string) => void;
}

/** The table's filter, order and open document live in the address, which is changed without asking the server. */
export function useTableAddress(collection: string): TableAddress {
  const [pathname, search] = [usePathname(), useSearchParams()];
  const { view: asked, problem } = viewInAddress(collection, search);
  const view = { ...asked, filter: withEndSearch(useDatabase(), collection, asked.filter) };
  const key = search.get("key") || undefined;
  const addressOf = (shown: TableView, opened?: string): string =>
    withSearch(pathname, { key: opened, ...searchOfView(shown) });
  return {
    view,
    problem,
    key,
    setView: (change, way = "pushState") => history[way](null, "", addressOf({ ...view, ...change }, key)),
    open: (next) => next !== key && confirmLeave(() => history.pushState(null, "", addressOf(view, next))),
  };
}
