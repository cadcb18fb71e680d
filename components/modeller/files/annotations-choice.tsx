import type { ReactNode } from "react";
import { Checkbox } from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { describeDifferences } from "@/lib/domain/model/annotations/model-annotations";
import type { ModelFile } from "@/lib/domain/model/file/model-file";
import { annotationsOfFile } from "@/lib/domain/model/file/read-model-file";
import { listOf } from "@/lib/domain/model/plan/describe-step";

interface AnnotationsChoiceProps {
  file: ModelFile | undefined;
  checked: boolean;
  onChange: (checked: boolean) => void;
}

/** A file's annotations are no part of the draft, so they are asked about. Nothing is shown if it has none. */
export function AnnotationsChoice({ file, checked, onChange }: AnnotationsChoiceProps): ReactNode {
  const { access } = useAnnotations();
  const parts = file ? describeDifferences(annotationsOfFile(file)) : [];
  if (parts.length === 0) return null;
  return (
    <Checkbox
      label={`Take its ${listOf(parts)}`}
      hint={`These are stored at once, ${access === "write" ? "for the whole team" : "in this browser"}.`}
      checked={checked}
      onChange={({ target }) => onChange(target.checked)}
    />
  );
}
