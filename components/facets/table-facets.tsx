import { X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { z } from "zod";
import { Button, FailureNotice, IconButton, Spinner } from "@/components/ui";
import { useRead, useStored } from "@/components/ui/client";
import { useSettled } from "@/components/ui/use-settled";
import { FIRST_FACET_OPTIONS } from "@/lib/domain/facets/facet";
import { countingFilter, viewUnder } from "@/lib/domain/facets/facet-filter";
import { FacetList } from "./facet-list";
import { FacetView, type Filtering } from "./facet-view";

interface TableFacetsProps extends Filtering {
  collection: string;
}

const shownSchema = z.boolean();

/** Whether this collection's table has its facets beside it. */
export function useFacetsShown(collection: string): [boolean, (shown: boolean) => void] {
  const [shown, setShown] = useStored(`facets shown ${collection}`, 1, shownSchema, false);
  return [shown, setShown];
}

function TableFacet({ collection, path, ...filtering }: TableFacetsProps & { path: string[] }): ReactNode {
  const [options, setOptions] = useState(FIRST_FACET_OPTIONS);
  const { data, error, isFetching, refetch } = useRead(
    "facets/counts",
    {
      collection,
      path,
      filter: countingFilter(filtering.filter, path),
      ...options,
      view: viewUnder(filtering.filter, path, options),
      search: useSettled(options.search),
    },
    { keepPrevious: true },
  );
  if (error) {
    const retry = (
      <Button size="sm" onClick={() => refetch()}>
        Try again
      </Button>
    );
    return <FailureNotice error={error} className="mx-1.5 text-xs" action={retry} />;
  }
  return (
    <div aria-busy={isFetching} className="transition-opacity aria-busy:opacity-60 aria-busy:delay-200">
      {data ? (
        <FacetView path={path} facet={data} options={options} onOptions={setOptions} filtering={filtering} />
      ) : (
        <p className="flex items-center gap-2 px-1.5 text-xs">
          <Spinner /> Counting…
        </p>
      )}
    </div>
  );
}

/** Facets of all the documents that match a table's filter, however few are loaded. */
export function TableFacets(props: TableFacetsProps): ReactNode {
  const [, setShown] = useFacetsShown(props.collection);
  return (
    <>
      <div className="flex h-12 shrink-0 items-center gap-2 border-b pr-2 pl-3">
        <h2 className="font-semibold">Facets</h2>
        <p className="flex-1 truncate text-xs text-muted">Click a value, or drag across a histogram</p>
        <IconButton label="Close the facets" icon={<X />} onClick={() => setShown(false)} />
      </div>
      <div className="min-h-0 flex-1 overflow-y-auto">
        <FacetList {...props}>{(path) => <TableFacet {...props} path={path} />}</FacetList>
      </div>
    </>
  );
}
