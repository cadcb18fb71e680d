import type { ReactNode } from "react";
import { SearchFooter } from "@/components/search/search-footer";
import type { VertexSearch } from "@/components/search/use-vertex-search";
import { VertexMatch } from "@/components/search/vertex-match";
import type { StoredDocument } from "@/lib/domain/changes/document";

interface VertexOptionsProps {
  id: string;
  search: VertexSearch;
  vertices: StoredDocument[];
  active: number;
  onHover: (index: number) => void;
  onPick: (vertex: StoredDocument) => void;
}

export function VertexOptions({
  id,
  search,
  vertices,
  active,
  onHover,
  onPick,
}: VertexOptionsProps): ReactNode {
  const { text, status } = search;
  const nothing = text ? `No vertex matches “${text}”.` : "There are no vertices to choose from yet.";
  return (
    <>
      <ul id={id} role="listbox" aria-label="Matching vertices" aria-busy={status === "searching"}>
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
            <VertexMatch vertex={vertex} text={text} />
          </li>
        ))}
      </ul>
      {vertices.length === 0 && status !== "failed" && (
        <p aria-live="polite" className="px-2 py-1.5 wrap-anywhere text-muted">
          {{ searching: "Searching…", cancelled: "No match so far.", done: nothing }[status]}
        </p>
      )}
      <SearchFooter search={search} />
    </>
  );
}
