import { useState, type ReactNode } from "react";
import { SaveItemDialog } from "@/components/team/save-item-dialog";
import { useSavedItems } from "@/components/team/use-saved-items";
import { Checkbox } from "@/components/ui";
import type { Pattern } from "@/lib/domain/patterns/pattern";
import { SAVED_PATTERN, type PatternName } from "@/lib/domain/patterns/saved-pattern";

type SavedAs = PatternName & { isHealthRule: boolean };

interface SavePatternDialogProps {
  graph: string;
  pattern: Pattern;
  initial?: SavedAs;
  onSaved: (saved: SavedAs) => void;
  onClose: () => void;
}

export function SavePatternDialog({
  graph,
  pattern,
  initial,
  onSaved,
  onClose,
}: SavePatternDialogProps): ReactNode {
  const saved = useSavedItems(SAVED_PATTERN);
  const [isTicked, setTicked] = useState(initial?.isHealthRule ?? false);
  const isRuleFor = (scope: PatternName["scope"]): boolean => isTicked && scope === "team";
  const subject = pattern.nodes[0]!.collections.join(" or ");
  return (
    <SaveItemDialog
      saved={saved}
      initial={initial}
      getValue={(scope) => ({ graph, pattern, isHealthRule: isRuleFor(scope) })}
      onSaved={(item) => onSaved({ ...item, isHealthRule: isRuleFor(item.scope) })}
      onClose={onClose}
    >
      {(scope) => (
        <Checkbox
          className="ml-5.5"
          label="Use it as a health rule"
          hint={
            scope !== "team"
              ? "A health rule holds for everyone, so the pattern must be shared."
              : `Each vertex of ${subject} that it finds is then a fault, on the Health page and in edgewise check.`
          }
          disabled={scope !== "team"}
          checked={isRuleFor(scope)}
          onChange={({ target }) => setTicked(target.checked)}
        />
      )}
    </SaveItemDialog>
  );
}
