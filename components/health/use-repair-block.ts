import { use } from "react";
import { useStructureBlock } from "@/components/data/use-write-block";
import { ChangeCollector, useEditBlock } from "@/components/documents/use-submit-changes";
import type { Repair } from "@/lib/health/repairs/repair";

/** Why this user cannot make a repair, or false if they can. */
export function useRepairBlock(): (repair: Repair) => string | false {
  const [structureBlock, editBlock] = [useStructureBlock(), useEditBlock()];
  const proposing = Boolean(use(ChangeCollector));
  return ({ kind, collection }) => {
    if (kind === "widen")
      return structureBlock || (proposing && "A definition cannot be changed by a proposal.");
    // Which collections get new vertices is known only from the preview.
    return kind !== "create-vertices" && editBlock(collection);
  };
}
