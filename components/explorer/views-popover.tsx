import { Bookmark, Save } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { SaveItemDialog } from "@/components/team/save-item-dialog";
import { SavedItemList } from "@/components/team/saved-item-list";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Button, confirmLeave, Popover } from "@/components/ui";
import { SAVED_VIEW, viewOf } from "@/lib/domain/explorer/saved-view";
import type { SavedItem } from "@/lib/domain/team/saved-item";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useExplorer } from "./state/explorer-context";
import { openView, pendingViews } from "./state/open-stored";
import { useGraphStyle } from "./state/use-graph-style";

export function ViewsPopover(): ReactNode {
  const explorer = useExplorer();
  const router = useRouter();
  const saved = useSavedItems(SAVED_VIEW);
  const [style] = useGraphStyle();
  const [showing, setShowing] = useState<"list" | "save">();
  const [current, setCurrent] = useState<Pick<SavedItem, "name" | "scope">>();
  return (
    <>
      <Popover
        label="Saved views"
        align="end"
        className="flex w-80 flex-col gap-1 p-1"
        open={showing === "list"}
        onOpenChange={(open) => setShowing(open ? "list" : undefined)}
        trigger={
          <Button variant="ghost" icon={<Bookmark />}>
            Views
          </Button>
        }
      >
        <SavedItemList
          saved={saved}
          onOpen={(view, item) => {
            setShowing(undefined);
            setCurrent(item);
            confirmLeave(() => {
              if (view.graph === explorer.scope.graph) return openView(explorer, view);
              pendingViews.set(view.graph, view);
              router.push(graphAddress(explorer.database, view.graph, "explore"));
            });
          }}
        />
        <Button icon={<Save />} className="m-1" onClick={() => setShowing("save")}>
          Save this view…
        </Button>
      </Popover>
      {showing === "save" && (
        <SaveItemDialog
          saved={saved}
          initial={current}
          getValue={() => viewOf(explorer.scope.graph, location.search.slice(1), explorer.state.scene, style)}
          onSaved={setCurrent}
          onClose={() => setShowing(undefined)}
        />
      )}
    </>
  );
}
