import type { ReactNode } from "react";
import { SearchIndexOffer } from "@/components/search/search-index-offer";
import { useRead } from "@/components/ui/client";

/** Appears while a large collection without a search index is searched. */
export function SearchOffer({ collection }: { collection: string }): ReactNode {
  const { data } = useRead("search/collection", { collection });
  return (
    <div className="shrink-0 border-b px-3 py-1.5 empty:hidden">
      {data && <SearchIndexOffer collections={[data]} />}
    </div>
  );
}
