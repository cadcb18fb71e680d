import { useMutation } from "@tanstack/react-query";
import { Trash2, User, Users } from "lucide-react";
import { useState, type ReactNode } from "react";
import { FailureNotice, FormDialog, IconButton, TimeAgo } from "@/components/ui";
import type { SavedItem } from "@/lib/domain/team/saved-item";
import type { SavedItems } from "./use-saved-items";

interface SavedItemListProps<Value> {
  saved: SavedItems<Value>;
  onOpen: (value: Value, item: SavedItem) => unknown;
  /** A word or two on what is special about an item. */
  noteOf?: (item: SavedItem) => string | false | undefined;
}

/** Lists saved items to open or delete, for a popover, dialog or side panel. */
export function SavedItemList<Value>({ saved, onOpen, noteOf }: SavedItemListProps<Value>): ReactNode {
  const [doomed, setDoomed] = useState<SavedItem>();
  const open = useMutation({ mutationFn: async (item: SavedItem) => onOpen(await saved.open(item), item) });
  return (
    <div className="flex flex-col gap-1">
      <FailureNotice error={open.error ?? saved.error} />
      {saved.items.length === 0 && (
        <p className="px-2 py-3 text-muted">No {saved.noun} has been saved yet.</p>
      )}
      <ul>
        {saved.items.map((item) => (
          <li
            key={`${item.scope} ${item.name}`}
            className="flex items-center rounded-md pr-1 hover:bg-subtle"
          >
            <button
              type="button"
              onClick={() => open.mutate(item)}
              className="flex min-w-0 flex-1 items-center gap-2.5 rounded-md px-2 py-1.5 text-left [&>svg]:text-muted"
            >
              {item.scope === "team" ? <Users aria-hidden /> : <User aria-hidden />}
              <span className="min-w-0">
                <span className="block truncate font-medium">{item.name}</span>
                <span className="block truncate text-xs text-muted">
                  {item.scope === "team" ? `Shared by ${item.savedBy}` : "Only me"} ·{" "}
                  <TimeAgo at={item.savedAt} />
                  {noteOf?.(item) && ` · ${noteOf(item)}`}
                </span>
              </span>
            </button>
            <IconButton
              size="sm"
              label={`Delete ${item.name}`}
              icon={<Trash2 />}
              disabledReason={item.scope === "team" && saved.teamBlock}
              onClick={() => setDoomed(item)}
            />
          </li>
        ))}
      </ul>
      {doomed && (
        <FormDialog
          destructive
          title={`Delete “${doomed.name}”?`}
          description={`This deletes the saved ${saved.noun}${doomed.scope === "team" ? " for the whole team" : ""}. No data changes.`}
          submitLabel="Delete"
          onSubmit={() => saved.remove(doomed)}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </div>
  );
}
