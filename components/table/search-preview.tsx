import type { ReactNode } from "react";
import { SearchFooter } from "@/components/search/search-footer";
import { useVertexSearch } from "@/components/search/use-vertex-search";
import { VertexMatch } from "@/components/search/vertex-match";
import { Button, Spinner } from "@/components/ui";
import { suggestSearch } from "@/lib/domain/search/correct-typos";

interface SearchPreviewProps {
  collection: string;
  text: string;
  /** The table's own filter is still at work; otherwise it has found nothing. */
  isLoading: boolean;
  onOpen: (key: string) => void;
  onSearch: (text: string) => void;
  /** Shown while there is nothing to list. */
  children?: ReactNode;
}

/**
 * Stands in for the rows of a search: the best matches as they come, or those that come close. The rows themselves
 * never depend on an index, as exports and bulk changes must meet exactly the same documents.
 */
export function SearchPreview({
  collection,
  text,
  isLoading,
  onOpen,
  onSearch,
  children,
}: SearchPreviewProps): ReactNode {
  const search = useVertexSearch([collection], text);
  const { state, status } = search;
  const vertices = state?.vertices ?? [];
  if (!isLoading && vertices.length === 0) return children;
  const suggestion = !isLoading && state?.isApproximate && suggestSearch(vertices, text);
  const onCancel = (): void => onSearch("");
  return (
    <section aria-label="Best matches" className="mx-auto w-full max-w-lg overflow-y-auto p-4">
      <div className="flex h-8 items-center gap-2 px-2 font-medium">
        {isLoading && <Spinner />}
        <h2 className="flex-1">{isLoading ? "Finding all matches…" : "No document has exactly this text"}</h2>
        {isLoading && !(state && status === "searching") && (
          <Button size="sm" onClick={onCancel}>
            Cancel
          </Button>
        )}
      </div>
      {suggestion && (
        <Button className="mx-2 mb-2" onClick={() => onSearch(suggestion)}>
          Search for {suggestion}
        </Button>
      )}
      <ul>
        {vertices.map((vertex) => (
          <li key={vertex._id}>
            <button
              type="button"
              onClick={() => onOpen(vertex._key)}
              className="flex w-full items-center gap-2 rounded-md px-2 py-1 text-left hover:bg-subtle"
            >
              <VertexMatch vertex={vertex} text={text} />
            </button>
          </li>
        ))}
      </ul>
      {/* The rows that are on their way will say more than a finished list could. */}
      {!(isLoading && status === "done") && (
        <SearchFooter search={{ ...search, cancel: onCancel }} withOffer={false} />
      )}
    </section>
  );
}
