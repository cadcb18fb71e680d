import type { ReactNode } from "react";
import { Field, Input, Options, Select } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import {
  isVertex,
  takesAttributes,
  type ColumnPart,
  type TableGraph,
} from "@/lib/domain/transfer/wizard/table-graph";
import { SMALL_CONTROL } from "./column-table";
import { SplitSelect } from "./role-fields";

interface ColumnPartFieldsProps {
  graph: TableGraph;
  part: ColumnPart;
  onChange: (change: Partial<ColumnPart>) => void;
}

/** Chooses what a column is in the graph, and names what is made of it. */
export function ColumnPartFields({ graph, part: own, onChange }: ColumnPartFieldsProps): ReactNode {
  const { collections } = useDatabase();
  const { column, part } = own;
  const owners = graph.columns.filter((other) => other !== own && takesAttributes(other));
  const isAmbiguous = new Set(owners.map(({ collection }) => collection)).size < owners.length;
  const choices: [string, Partial<ColumnPart>][] = [
    ["Vertices: edges run from them", { part: "from" }],
    ["Vertices: edges run to them", { part: "to" }],
    ...owners.map((owner): (typeof choices)[number] => [
      `Attribute of ${(!isAmbiguous && owner.collection) || `“${owner.column}”`}`,
      { part: "attribute", of: owner.column },
    ]),
    ["Attribute of the edges", { part: "attribute", of: undefined }],
    ["Left out", { part: "none" }],
  ];
  const namesOf = (type: string): string[] =>
    collections.filter((each) => each.type === type).map(({ name }) => name);
  const inGraph = graph.columns
    .filter((other) => other !== own && isVertex(other))
    .map(({ collection }) => collection);
  const nameField = (
    label: string,
    setting: "collection" | "edges" | "attribute",
    suggestions?: string[],
  ): ReactNode => (
    <Field label={label}>
      <Input
        aria-label={`${label} for ${column}`}
        aria-invalid={!own[setting]}
        className={SMALL_CONTROL}
        suggestions={suggestions}
        value={own[setting]}
        onChange={(event) => onChange({ [setting]: event.target.value })}
      />
    </Field>
  );
  return (
    <div className="flex max-w-80 min-w-56 flex-col gap-2 py-1 text-sm font-normal whitespace-normal text-ink">
      <span title={column} className="truncate font-semibold">
        {column}
      </span>
      <Select
        aria-label={`What ${column} becomes`}
        className={SMALL_CONTROL}
        value={choices.findIndex(
          ([, choice]) => choice.part === part && (part !== "attribute" || choice.of === own.of),
        )}
        onChange={(event) => onChange(choices[Number(event.target.value)]![1])}
      >
        <Options of={choices.map(([label], index) => [index, label])} />
      </Select>
      {isVertex(own) && nameField("Collection", "collection", [...inGraph, ...namesOf("document")])}
      {part === "attribute" && nameField("Attribute", "attribute")}
      {part === "to" && (
        <div className="grid grid-cols-[3fr_2fr] gap-2">
          {nameField("Edges", "edges", namesOf("edge"))}
          <Field label="List">
            <SplitSelect
              aria-label={`List in ${column}`}
              className={SMALL_CONTROL}
              split={own.split}
              onSplit={(split) => onChange({ split })}
            />
          </Field>
        </div>
      )}
    </div>
  );
}
