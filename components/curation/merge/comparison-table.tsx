import { useId, type ComponentProps, type ReactNode } from "react";
import { Table, type Column } from "@/components/ui";
import { ValueText } from "@/components/ui/documents/value-text";
import type { Comparison } from "@/lib/api/curation";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { pathLabel, sameValue } from "@/lib/domain/changes/edits";
import { attributesOf, sourceOf, type Picks } from "@/lib/domain/curation/merge";
import { getAttribute } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";

interface ComparisonTableProps {
  comparison: Comparison;
  /** The same vertices, with the survivor first. */
  ordered: StoredDocument[];
  picks: Picks;
  disabled: boolean;
  onKeep: (id: string) => void;
  onPick: (attribute: string, id: string) => void;
}

const SHOWN_LENGTH = 400;

function Option({ children, ...radio }: ComponentProps<"input">): ReactNode {
  return (
    <label className="flex cursor-pointer items-start gap-2 rounded-md px-2 py-1 hover:bg-subtle has-checked:bg-accent-soft">
      <input type="radio" {...radio} className="mt-[3px] size-3.5 shrink-0 accent-accent" />
      <span className="min-w-0 wrap-anywhere whitespace-pre-wrap">{children}</span>
    </label>
  );
}

/** A column for each vertex. The attributes on which they differ come first. */
export function ComparisonTable({
  comparison: { vertices, edges },
  ordered,
  picks,
  disabled,
  onKeep,
  onPick,
}: ComparisonTableProps): ReactNode {
  const group = useId();
  const valueOf = (attribute: string): ReturnType<typeof getAttribute> =>
    getAttribute(vertices[0] ?? {}, attribute);
  const agrees = (attribute: string): boolean =>
    vertices.every((vertex) => sameValue(getAttribute(vertex, attribute), valueOf(attribute)));
  const attributes = attributesOf(vertices).sort((a, b) => Number(agrees(a)) - Number(agrees(b)));
  const names: Column<string> = {
    heading: "Vertex that stays",
    headingClassName: "align-top text-xs/5",
    rowHeader: true,
    className: "w-36 min-w-28 align-top text-xs/5 wrap-anywhere text-muted",
    cell: (attribute) => pathLabel([attribute]),
  };
  const values = vertices.map((vertex, place): Column<string> => ({
    heading: (
      <Option
        name={group}
        aria-label={`Keep ${vertex._id}`}
        checked={vertex._id === ordered[0]?._id}
        onChange={() => onKeep(vertex._id)}
      >
        <span className="block text-sm text-ink">{vertex._id}</span>
        <span className="block font-normal">{countOf(edges[place] ?? 0, "edge")}</span>
      </Option>
    ),
    headingClassName: "min-w-44 p-1 align-top",
    className: "p-1 align-top",
    span: (attribute) => (!agrees(attribute) ? 1 : place === 0 ? vertices.length : 0),
    cell: (attribute) =>
      agrees(attribute) ? (
        <div className="py-1 pr-2 pl-7.5 wrap-anywhere text-muted">
          <ValueText value={valueOf(attribute)} length={SHOWN_LENGTH} />
          <span className="ml-2 text-xs">(the same in {vertices.length > 2 ? "all" : "both"})</span>
        </div>
      ) : (
        <Option
          name={`${group} ${attribute}`}
          aria-label={`${pathLabel([attribute])} of ${vertex._id}`}
          checked={sourceOf(ordered, picks, attribute) === vertex}
          onChange={() => onPick(attribute, vertex._id)}
        >
          <ValueText value={getAttribute(vertex, attribute)} length={SHOWN_LENGTH} />
        </Option>
      ),
  }));
  return (
    <fieldset disabled={disabled} className="card min-h-24 min-w-0 overflow-auto">
      <Table aria-label="Comparison" rows={attributes} columns={[names, ...values]} />
    </fieldset>
  );
}
