import type { ReactNode } from "react";
import { Button, FailureNotice, Progress } from "@/components/ui";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { MAX_CANDIDATES, type SearchState } from "@/lib/domain/search/search-state";
import { formatNumber } from "@/lib/domain/text/format";
import { SearchIndexOffer } from "./search-index-offer";
import { SearchNote } from "./search-note";
import type { VertexSearch } from "./use-vertex-search";

interface SearchFooterProps {
  search: VertexSearch;
  withOffer?: boolean;
  /** Called before a dialog opens. */
  onLeave?: () => void;
}

function describeIndexOnly({ collections, indexOnly, hasUnranked }: SearchState): string {
  const fields = collections
    .filter(({ name }) => indexOnly.includes(name))
    .flatMap(({ searchable }) => searchable);
  const where = `Searched ${listOf([...new Set(fields)])} in ${listOf(indexOnly)}.`;
  return hasUnranked
    ? `${where} These are the best of the first ${formatNumber(MAX_CANDIDATES)} matches.`
    : where;
}

/** What lies below a list of matches: how far the search is, what it left out, and the ways on. */
export function SearchFooter({ search, withOffer = true, onLeave }: SearchFooterProps): ReactNode {
  const { state, status, error, cancel, restart } = search;
  const share = state && `${formatNumber(state.scanned)} of ${formatNumber(state.toScan)}`;
  const again = (label: string, allValues: boolean): ReactNode => (
    <Button size="sm" onClick={() => void restart({ allValues })}>
      {label}
    </Button>
  );
  return (
    <div className="flex flex-col gap-2 border-t p-2 text-xs empty:hidden">
      <FailureNotice error={error} />
      {state?.isApproximate && <SearchNote>These come close, but for a typo.</SearchNote>}
      {status === "searching" && state && (
        <Progress label={`Searched ${share}`} fraction={state.scanned / state.toScan} onCancel={cancel} />
      )}
      {status === "cancelled" && (
        <SearchNote action={again("Search again", false)}>
          Cancelled{share && ` after ${share} documents`}.
        </SearchNote>
      )}
      {status === "done" && state && state.indexOnly.length > 0 && (
        <SearchNote action={again("Search all values", true)}>{describeIndexOnly(state)}</SearchNote>
      )}
      {withOffer && state && <SearchIndexOffer collections={state.collections} onOpen={onLeave} />}
    </div>
  );
}
