import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { FailureNotice } from "@/components/ui";
import { IdIcon } from "@/components/ui/documents/id-icon";
import type { VertexMatches } from "@/lib/api/editor";
import { captionOf, omit, SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import { previewOf } from "@/lib/domain/json/preview";
import { formatNumber } from "@/lib/domain/text/format";

interface VertexOptionsProps {
  id: string;
  search: UseQueryResult<VertexMatches>;
  vertices: StoredDocument[];
  text: string;
  /** The matches are still those of earlier text. */
  behind: boolean;
  active: number;
  onHover: (index: number) => void;
  onPick: (vertex: StoredDocument) => void;
}

/** Says why a vertex is listed, where neither its caption nor its id does. */
function reasonFor(vertex: StoredDocument, text: string): string {
  const holds = (value: string): boolean => value.toLowerCase().includes(text.trim().toLowerCase());
  if (holds(captionOf(vertex)) || holds(vertex._id)) return "";
  const found = Object.entries(omit(vertex, SYSTEM_ATTRIBUTES)).find(([, value]) => holds(previewOf(value)));
  return found ? ` · ${found[0]}: ${previewOf(found[1])}` : "";
}

export function VertexOptions({
  id,
  search,
  vertices,
  text,
  behind,
  active,
  onHover,
  onPick,
}: VertexOptionsProps): ReactNode {
  const { searchedOnly } = search.data ?? {};
  const nothing = text ? `No vertex matches “${text}”.` : "There are no vertices to choose from yet.";
  return (
    <>
      <FailureNotice error={search.error} />
      <ul id={id} role="listbox" aria-label="Matching vertices" aria-busy={behind}>
        {vertices.map((vertex, index) => (
          <li
            key={vertex._id}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseMove={() => onHover(index)}
            onClick={() => onPick(vertex)}
            className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-1 aria-selected:bg-subtle"
          >
            <IdIcon id={vertex._id} />
            <span className="min-w-0">
              <span className="block truncate">{captionOf(vertex)}</span>
              <span className="block truncate text-xs text-muted">
                {vertex._id}
                {reasonFor(vertex, text)}
              </span>
            </span>
          </li>
        ))}
      </ul>
      {vertices.length === 0 && !search.error && (
        <p aria-live="polite" className="px-2 py-1.5 wrap-anywhere text-muted">
          {behind ? "Searching…" : nothing}
        </p>
      )}
      {searchedOnly && (
        <p className="mt-1 border-t px-2 pt-1.5 pb-1 text-xs text-muted">
          All keys were searched, but other values only in a collection&apos;s first{" "}
          {formatNumber(searchedOnly)} documents.
        </p>
      )}
    </>
  );
}
