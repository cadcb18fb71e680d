import { Bookmark, Save } from "lucide-react";
import { useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { SaveItemDialog } from "@/components/team/save-item-dialog";
import { SavedItemList } from "@/components/team/saved-item-list";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Button, confirmLeave, Popover } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { SAVED_VIEW, viewIn, viewSearch } from "@/lib/domain/explorer/saved-view";
import type { SavedItem } from "@/lib/domain/team/saved-item";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useExplorer } from "../state/explorer-context";
import { drawView } from "../state/open-stored";
import { setAddress } from "../state/traverse";
import { useCurrentView } from "./use-current-view";

export function ViewsPopover(): ReactNode {
  const explorer = useExplorer();
  const router = useRouter();
  const saved = useSavedItems(SAVED_VIEW);
  const { collections } = useDatabase();
  const currentView = useCurrentView();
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
            const address = graphAddress(explorer.database, view.graph, "explore", viewSearch(item));
            confirmLeave(() => {
              if (view.graph !== explorer.scope.graph) return router.push(address);
              setAddress(explorer, new URLSearchParams(viewSearch(item)).toString());
              explorer.cancel();
              const opening = { since: "this view was saved", readable: collections.map(({ name }) => name) };
              void explorer.work("Opening…", (signal) => drawView(explorer, view, opening, signal));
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
          initial={current ?? viewIn(new URLSearchParams(location.search))}
          getValue={currentView}
          onSaved={(item) => {
            setCurrent(item);
            setAddress(explorer, new URLSearchParams(viewSearch(item)).toString());
            // Unlike a traversal's address, this one names what is drawn already.
            explorer.show(explorer.state.scene);
          }}
          onClose={() => setShowing(undefined)}
        />
      )}
    </>
  );
}
