import { FolderOpen, Save } from "lucide-react";
import { useState, type ReactNode } from "react";
import { SaveItemDialog } from "@/components/team/save-item-dialog";
import { SavedItemList } from "@/components/team/saved-item-list";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Button, Dialog } from "@/components/ui";
import { MAPPING_VERSION, mappingSchema, type Mapping } from "@/lib/domain/transfer/mapping";
import { SAVED_MAPPING } from "@/lib/domain/transfer/wizard/job";
import type { FileDraft } from "./use-drafts";

export function SavedMappings({
  draft,
  onOpen,
}: {
  draft: FileDraft;
  onOpen: (mapping: Mapping) => void;
}): ReactNode {
  const saved = useSavedItems(SAVED_MAPPING);
  const [dialog, setDialog] = useState<"open" | "save">();
  const close = (): void => setDialog(undefined);
  // Emptying is chosen anew each time.
  const targets = draft.targets.map((target) => ({ ...target, emptyFirst: false }));
  return (
    <>
      <Button size="sm" variant="ghost" icon={<FolderOpen />} onClick={() => setDialog("open")}>
        Use a mapping
      </Button>
      <Button
        size="sm"
        variant="ghost"
        icon={<Save />}
        disabledReason={!draft.preview && "The file has not been read."}
        onClick={() => setDialog("save")}
      >
        Save mapping
      </Button>
      {dialog === "save" && (
        <SaveItemDialog
          saved={saved}
          initial={{ name: draft.file.name }}
          getValue={() => mappingSchema.parse({ version: MAPPING_VERSION, read: draft.read, targets })}
          onClose={close}
        />
      )}
      {dialog === "open" && (
        <Dialog
          title="Use a saved mapping"
          description={`It replaces the settings for ${draft.file.name}.`}
          onClose={close}
        >
          <SavedItemList
            saved={saved}
            onOpen={(mapping) => {
              onOpen(mapping);
              close();
            }}
          />
        </Dialog>
      )}
    </>
  );
}
