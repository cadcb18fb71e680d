import { useState, type ReactNode } from "react";
import { Button, Dialog, Segmented } from "@/components/ui";
import { EditList } from "@/components/ui/documents/edit-list";
import { editOf, type Change } from "@/lib/domain/changes/change";
import { splitId, type StoredDocument } from "@/lib/domain/changes/document";
import type { JsonObject } from "@/lib/domain/json/exact-json";

interface KeyTakenDialogProps {
  existing: StoredDocument;
  mine: JsonObject;
  onAnswer: (change?: Change) => void;
}

const WAYS = {
  Keep: "Keeps the existing document as it is, and drops what you typed.",
  Update: "Sets the attributes that you typed, and keeps its others.",
  Replace: "Makes it exactly what you typed. Its other attributes are removed.",
};

export function KeyTakenDialog({ existing, mine, onAnswer }: KeyTakenDialogProps): ReactNode {
  const [way, setWay] = useState<keyof typeof WAYS>("Update");
  const replacement = editOf(existing, mine);
  const edits = {
    Keep: [],
    Update: replacement.edits.filter(({ to }) => to !== undefined),
    Replace: replacement.edits,
  }[way];
  return (
    <Dialog
      title={`The key “${existing._key}” already exists in ${splitId(existing._id).collection}`}
      description="Cancel to choose another key, or say what should happen to the existing document."
      onClose={() => onAnswer()}
      footer={
        <>
          <Button autoFocus onClick={() => onAnswer()}>
            Cancel
          </Button>
          <Button
            variant={way === "Replace" ? "danger" : "primary"}
            onClick={() => onAnswer({ ...replacement, edits })}
          >
            {way} existing
          </Button>
        </>
      }
    >
      <Segmented
        label="What happens to the existing document"
        options={(["Keep", "Update", "Replace"] as const).map((value) => ({ value, label: value }))}
        value={way}
        onChange={setWay}
      />
      <p className="text-muted">{WAYS[way]}</p>
      {edits.length > 0 && <EditList edits={edits} />}
    </Dialog>
  );
}
