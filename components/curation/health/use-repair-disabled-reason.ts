import { useIsProposing } from "@/components/changes/bypass-notice";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { useStructureDisabledReason } from "@/components/ui/client";
import type { Repair } from "@/lib/domain/curation/repair";

/** Why this user cannot make a repair, or false if they can. */
export function useRepairDisabledReason(): (repair: Repair) => string | false {
  const [structureDisabledReason, editDisabledReason] = [
    useStructureDisabledReason(),
    useEditDisabledReason(),
  ];
  const proposing = useIsProposing();
  return ({ kind, collection }) => {
    if (kind === "widen")
      return structureDisabledReason || (proposing && "A definition cannot be changed by a proposal.");
    // Which collections get new vertices is known only from the preview.
    return kind !== "create-vertices" && editDisabledReason(collection);
  };
}
