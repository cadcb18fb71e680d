import { Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Badge, Button, IconButton } from "@/components/ui";
import { useFollower } from "@/components/ui/client";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { probesOf } from "@/lib/domain/live/probes";
import { constraintIndexPurpose } from "@/lib/domain/model/constraint-indexes";
import {
  describeIndex,
  fieldName,
  isVertexCentric,
  satisfies,
  sortIndexes,
} from "@/lib/domain/model/indexes";
import type { IndexModel } from "@/lib/domain/model/model";
import { isSearchIndex } from "@/lib/domain/model/search-index";
import { useDraft } from "../draft/draft-context";
import { IndexDialog } from "./index-dialog";
import { PanelSection } from "./panel-section";
import type { TabProps } from "./tab-props";

function traitsOf(index: IndexModel): string {
  if (isSearchIndex(index)) return "inverted · the searchable fields";
  const { type, name, fields, expireAfter, ...options } = index;
  const traits = [
    type === "ttl" ? `TTL · expires after ${expireAfter} s` : type,
    isVertexCentric(index) && "vertex-centric",
    ...Object.entries(options).map(([option, value]) =>
      value === true ? option : `${option} ${stringifyJson(value)}`,
    ),
    name && `“${name}”`,
  ];
  return traits.filter(Boolean).join(" · ");
}

function IndexRow({
  fields,
  traits,
  children,
}: {
  fields: string;
  traits: string;
  children?: ReactNode;
}): ReactNode {
  return (
    <li className="flex items-center gap-2">
      <div className="min-w-0 flex-1 wrap-anywhere">
        <p className="font-medium">{fields}</p> <p className="text-xs text-muted">{traits}</p>
      </div>
      {children}
    </li>
  );
}

export function IndexesTab({ collection, stored, change }: TabProps): ReactNode {
  const { editDisabledReason } = useDraft();
  const [adding, setAdding] = useState(false);
  // A large model's indexes are polled in turns, but these every time. A change reloads the structure by itself.
  useFollower(probesOf("indexes", stored ? [stored.name] : []), async () => true);
  const { indexes, type } = collection;
  return (
    <PanelSection
      title="Indexes"
      actions={
        <Button size="sm" icon={<Plus />} disabledReason={editDisabledReason} onClick={() => setAdding(true)}>
          Add index
        </Button>
      }
    >
      <ul className="flex flex-col gap-2">
        <IndexRow fields="_key" traits="primary · built in" />
        {type === "edge" && <IndexRow fields="_from, _to" traits="edge · built in" />}
        {stored?.constraintIndexes?.map((index) => (
          <IndexRow
            key={index.name}
            fields={index.fields.map(fieldName).join(", ")}
            traits={`unique · from the rule “${constraintIndexPurpose(index)}”`}
          />
        ))}
        {indexes.map((index, at) => (
          <IndexRow
            key={at}
            fields={index.fields.map(fieldName).join(", ") || "All fields"}
            traits={traitsOf(index)}
          >
            {!stored?.settings.indexes.some((other) => satisfies(other, index)) && (
              <Badge tone="accent">New</Badge>
            )}
            <IconButton
              label={`Drop the ${describeIndex(index)}`}
              size="sm"
              icon={<Trash2 />}
              disabledReason={editDisabledReason}
              onClick={() => change({ indexes: indexes.toSpliced(at, 1) })}
            />
          </IndexRow>
        ))}
      </ul>
      {adding && (
        <IndexDialog
          collection={collection}
          stored={stored}
          onAdd={(index) => change({ indexes: sortIndexes([...indexes, index]) })}
          onClose={() => setAdding(false)}
        />
      )}
    </PanelSection>
  );
}
