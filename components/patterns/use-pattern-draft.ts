import { useState } from "react";
import { z } from "zod";
import { useStored } from "@/components/ui/client";
import { patternSchema } from "@/lib/domain/patterns/pattern";

const draftSchema = z
  .object({
    pattern: patternSchema,
    /** What it was opened from, or last saved as. */
    saved: z
      .object({ name: z.string(), scope: z.enum(["mine", "team"]), isHealthRule: z.boolean() })
      .optional(),
  })
  .nullable();
type PatternDraft = z.output<typeof draftSchema>;

interface DraftState {
  draft: PatternDraft;
  isReady: boolean;
  /** A change that Undo takes back. */
  edit: (next: PatternDraft) => void;
  /** A change of the view or of a parameter's value, which is no step of its own for Undo. */
  adjust: (next: PatternDraft) => void;
  undo?: () => void;
}

const MAX_UNDONE = 50;

/** The pattern on a graph's page, which this browser keeps. */
export function usePatternDraft(graph: string): DraftState {
  const [draft, store, isReady] = useStored(`pattern of ${graph}`, 1, draftSchema, null);
  const [past, setPast] = useState<PatternDraft[]>([]);
  function edit(next: PatternDraft): void {
    setPast([...past, draft].slice(-MAX_UNDONE));
    store(next);
  }
  function undo(): void {
    store(past.at(-1) ?? null);
    setPast(past.slice(0, -1));
  }
  return { draft, isReady, edit, adjust: store, undo: past.length > 0 ? undo : undefined };
}
