import { Bookmark, History, Save, SquareDashedBottomCode } from "lucide-react";
import { useState, type ComponentProps, type ReactNode } from "react";
import { SaveItemDialog } from "@/components/team/save-item-dialog";
import { SavedItemList } from "@/components/team/saved-item-list";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Button, Popover } from "@/components/ui";
import { SAVED_QUERY, type ConsoleQuery } from "@/lib/domain/console/console-query";
import type { TabContent } from "@/lib/domain/console/tabs";
import { HistoryList } from "./history-list";
import { SnippetList } from "./snippet-list";
import type { QueryHistory } from "./use-query-history";
import type { ConsoleTabs } from "./use-tabs";

interface LibraryProps {
  tabs: ConsoleTabs;
  history: QueryHistory;
  /** The active tab's. */
  query: ConsoleQuery;
}

/** Where queries come from and go to: snippets, history and the saved ones. */
export function Library({ tabs, history, query }: LibraryProps): ReactNode {
  const saved = useSavedItems(SAVED_QUERY);
  const [shown, setShown] = useState<string>();
  const { id, name, scope } = tabs.active;
  const close = (which: string): void => setShown((current) => (current === which ? undefined : current));
  const shelf = (label: string, icon: ReactNode): Omit<ComponentProps<typeof Popover>, "children"> => ({
    label,
    align: "end",
    open: shown === label,
    onOpenChange: (isOpen) => (isOpen ? setShown(label) : close(label)),
    trigger: (
      <Button variant="ghost" icon={icon}>
        {label}
      </Button>
    ),
  });
  function open(content: TabContent): void {
    setShown(undefined);
    tabs.open(content);
  }
  return (
    <>
      <Popover {...shelf("Snippets", <SquareDashedBottomCode />)} className="w-3xl p-3">
        <SnippetList onOpen={open} />
      </Popover>
      <Popover {...shelf("History", <History />)} className="w-lg p-1">
        <HistoryList history={history} onOpen={open} />
      </Popover>
      <Popover {...shelf("Saved", <Bookmark />)} className="w-80 p-1">
        <SavedItemList
          saved={saved}
          onOpen={(value, item) => open({ ...value, name: item.name, scope: item.scope })}
        />
      </Popover>
      <Button
        icon={<Save />}
        disabledReason={!query.query.trim() && "Write a query first."}
        onClick={() => setShown("Save")}
      >
        Save…
      </Button>
      {shown === "Save" && (
        <SaveItemDialog
          saved={saved}
          getValue={() => query}
          initial={{ name: /^Query \d+$/.test(name) ? "" : name, scope }}
          onSaved={(item) => tabs.change(id, item)}
          onClose={() => close("Save")}
        />
      )}
    </>
  );
}
