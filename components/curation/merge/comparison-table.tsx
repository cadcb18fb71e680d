import { useId, type ReactNode } from "react";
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

function Option({
  label,
  children,
  ...radio
}: {
  label: string;
  name: string;
  checked: boolean;
  onChange: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <td className="min-w-44 p-1 align-top">
      <label className="flex cursor-pointer items-start gap-2 rounded-md px-2 py-1 hover:bg-subtle has-checked:bg-accent-soft">
        <input
          type="radio"
          aria-label={label}
          {...radio}
          className="mt-[3px] size-3.5 shrink-0 accent-accent"
        />
        <span className="min-w-0 wrap-anywhere whitespace-pre-wrap">{children}</span>
      </label>
    </td>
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
  const heading = "w-36 min-w-28 align-top text-xs/5 font-medium wrap-anywhere text-muted";
  return (
    <fieldset disabled={disabled} className="card min-h-24 min-w-0 overflow-auto">
      <table aria-label="Comparison" className="plain-table">
        <thead>
          <tr>
            <th scope="row" className={heading}>
              Vertex that stays
            </th>
            {vertices.map(({ _id }, place) => (
              <Option
                key={_id}
                name={group}
                label={`Keep ${_id}`}
                checked={_id === ordered[0]?._id}
                onChange={() => onKeep(_id)}
              >
                <span className="block font-medium">{_id}</span>
                <span className="block text-xs text-muted">{countOf(edges[place] ?? 0, "edge")}</span>
              </Option>
            ))}
          </tr>
        </thead>
        <tbody>
          {attributes.map((attribute, row) => (
            <tr key={attribute}>
              <th scope="row" className={heading}>
                {pathLabel([attribute])}
              </th>
              {agrees(attribute) ? (
                <td colSpan={vertices.length} className="pl-8.5 wrap-anywhere text-muted">
                  <ValueText value={valueOf(attribute)} length={SHOWN_LENGTH} />
                  <span className="ml-2 text-xs">(the same in {vertices.length > 2 ? "all" : "both"})</span>
                </td>
              ) : (
                vertices.map((vertex) => (
                  <Option
                    key={vertex._id}
                    name={`${group}${row}`}
                    label={`${pathLabel([attribute])} of ${vertex._id}`}
                    checked={sourceOf(ordered, picks, attribute) === vertex}
                    onChange={() => onPick(attribute, vertex._id)}
                  >
                    <ValueText value={getAttribute(vertex, attribute)} length={SHOWN_LENGTH} />
                  </Option>
                ))
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </fieldset>
  );
}
