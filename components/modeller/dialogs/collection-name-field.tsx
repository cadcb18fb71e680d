import type { ReactNode } from "react";
import { Field, Input } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { findByName, type CollectionModel } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";

interface CollectionNameFieldProps {
  type: CollectionModel["type"];
  value: string;
  error: string | undefined;
  onChange: (name: string) => void;
}

/** Takes a new name, and offers the collections that exist outside the model. */
export function CollectionNameField({ type, value, error, onChange }: CollectionNameFieldProps): ReactNode {
  const { model } = useDraft();
  const outside = useDatabase().collections.filter(
    (each) => each.type === type && !findByName(model.collections, each.name),
  );
  const hint = findByName(outside, value.trim())
    ? "This collection exists, and joins the graph with its documents."
    : outside.length > 0 && "A new name, or that of an existing collection.";
  return (
    <Field label="Name" hint={hint} error={error}>
      <Input
        autoFocus
        suggestions={outside.map(({ name }) => name)}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
    </Field>
  );
}
