import { useState, type ReactNode } from "react";
import { Field, FormDialog } from "@/components/ui";
import { AttributeInput } from "@/components/ui/filter/attribute-input";
import { refuse } from "@/lib/domain/failure/failure";
import { layOutByAttributes } from "./state/arrange";
import { useExplorer } from "./state/explorer-context";
import { useKnownAttributes } from "./state/use-attributes";

export function AttributeLayoutDialog({ onClose }: { onClose: () => void }): ReactNode {
  const explorer = useExplorer();
  const collections = explorer.scope.vertexCollections;
  const known = useKnownAttributes(collections);
  const numbers = known.filter(({ type }) => type === "number");
  const guess = (pattern: RegExp): string => known.find(({ name }) => pattern.test(name))?.name ?? "";
  const [typed, setTyped] = useState<{ across?: string; up?: string }>({});
  const { across = guess(/^(lng|lon|long|longitude|x)$/i), up = guess(/^(lat|latitude|y)$/i) } = typed;
  async function submit(): Promise<void> {
    if (!across || !up)
      refuse("invalid", "Name an attribute that holds numbers.", { field: across ? "up" : "across" });
    await layOutByAttributes(explorer, across, up, new AbortController().signal);
  }
  return (
    <FormDialog
      title="Lay out by attribute"
      description="Places each vertex by two of its numbers."
      submitLabel="Lay out"
      onSubmit={submit}
      onClose={onClose}
    >
      {(errorAt) => (
        <>
          <Field label="Across" error={errorAt("across")}>
            <AttributeInput
              known={numbers}
              value={across}
              onChange={(text) => setTyped({ ...typed, across: text })}
            />
          </Field>
          <Field label="Up" error={errorAt("up")}>
            <AttributeInput
              known={numbers}
              value={up}
              onChange={(text) => setTyped({ ...typed, up: text })}
            />
          </Field>
        </>
      )}
    </FormDialog>
  );
}
