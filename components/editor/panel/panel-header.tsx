import { Compass, Copy, CopyPlus, Ellipsis, Table2, X } from "lucide-react";
import { usePathname, useRouter } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useEditDisabledReason, type OnChanged } from "@/components/changes/use-submit-changes";
import { Presence } from "@/components/live/presence";
import { Button, confirmLeave, IconButton, Menu, MenuItem, toast } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { IdIcon } from "@/components/ui/documents/id-icon";
import { vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { captionOf, contentOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { collectionAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { NewDocumentDialog } from "../new-document-dialog";

export interface PanelHeaderProps {
  id: string;
  /** Further buttons, shown in a row under the name. */
  actions?: ReactNode;
  onChanged?: OnChanged;
  onClose?: () => void;
}

async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast.success("Copied");
  } catch {
    toast.error("This browser does not let the page copy. Select the text and copy it yourself.");
  }
}

export function PanelHeader({
  id,
  document,
  actions,
  onChanged,
  onClose,
}: PanelHeaderProps & { document?: StoredDocument | null }): ReactNode {
  const { database, graphs } = useDatabase();
  const router = useRouter();
  const pathname = usePathname();
  const editDisabledReason = useEditDisabledReason();
  const [duplicating, setDuplicating] = useState(false);
  const { collection, key } = splitId(id);
  const start = String(document?._from ?? id);
  const go = (address: string): void => confirmLeave(() => router.push(address));
  return (
    <header className="flex shrink-0 flex-col gap-2 pt-3 pr-2 pb-1 pl-3">
      <div className="flex items-start gap-2">
        <span className="flex h-6 items-center">
          <IdIcon id={id} />
        </span>
        <div className="min-w-0 flex-1">
          <h2 className="line-clamp-2 text-base font-semibold wrap-anywhere">
            {document ? captionOf(document) : key}
          </h2>
          <div className="flex h-5 items-center justify-between gap-2">
            <p className="min-w-12 truncate text-xs text-muted" title={id}>
              {id}
            </p>
            <Presence id={id} />
          </div>
        </div>
        <div className="flex">
          {document && (
            <Menu
              align="end"
              trigger={<Button variant="ghost" size="sm" aria-label="More" icon={<Ellipsis />} />}
            >
              {pathname !== collectionAddress(database, collection) && (
                <MenuItem
                  icon={<Table2 />}
                  onSelect={() => go(collectionAddress(database, collection, { key }))}
                >
                  Open in the table
                </MenuItem>
              )}
              {graphs
                .filter((graph) => vertexCollectionsOf(graph).includes(splitId(start).collection))
                .map(({ name }) => (
                  <MenuItem
                    key={name}
                    icon={<Compass />}
                    onSelect={() =>
                      go(graphAddress(database, name, "explore", { start, depth: 1, direction: "any" }))
                    }
                  >
                    Explore in {name}
                  </MenuItem>
                ))}
              <MenuItem icon={<Copy />} onSelect={() => copy(id)}>
                Copy id
              </MenuItem>
              <MenuItem icon={<Copy />} onSelect={() => copy(stringifyJson(document, 2))}>
                Copy as JSON
              </MenuItem>
              <MenuItem
                icon={<CopyPlus />}
                disabledReason={editDisabledReason(collection)}
                onSelect={() => setDuplicating(true)}
              >
                Duplicate…
              </MenuItem>
            </Menu>
          )}
          {onClose && (
            <IconButton size="sm" label="Close" icon={<X />} onClick={() => confirmLeave(onClose)} />
          )}
        </div>
      </div>
      {actions && <div className="flex flex-wrap gap-1.5">{actions}</div>}
      {duplicating && document && (
        <NewDocumentDialog
          title={`Duplicate ${captionOf(document)}`}
          collections={[collection]}
          initial={contentOf(document)}
          onChanged={onChanged}
          onClose={() => setDuplicating(false)}
        />
      )}
    </header>
  );
}
