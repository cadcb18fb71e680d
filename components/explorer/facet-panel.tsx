import { ChartBarBig } from "lucide-react";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { FacetList } from "@/components/facets/facet-list";
import { FacetView, type Filtering } from "@/components/facets/facet-view";
import { EmptyState, FailureNotice, Field, Options, Select, Spinner } from "@/components/ui";
import { countFacet } from "@/lib/domain/facets/count-facet";
import { FIRST_FACET_OPTIONS } from "@/lib/domain/facets/facet";
import { viewUnder } from "@/lib/domain/facets/facet-filter";
import { facetCandidates, facetValues } from "@/lib/domain/graph/scene/filtering";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import type { Json } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { filterPicture } from "./state/filter-picture";

interface DrawnFacetProps extends Filtering {
  collection: string;
  path: string[];
}

/** While they load, the last ones stay. */
function useFacetValues(
  collection: string,
  path: string[],
): { values?: (Json | undefined)[]; error?: unknown } {
  const explorer = useExplorer();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const dataVersion = useExplorerState((state) => state.dataVersion);
  const [read, setRead] = useState({});
  const pathText = JSON.stringify(path);
  useEffect(() => {
    const [{ scene }, wanted, left] = [
      explorer.state,
      JSON.parse(pathText) as string[],
      new AbortController(),
    ];
    const tested = (scene.filter?.conditions ?? []).filter(
      (condition) => condition.collection === collection,
    );
    const attributes = new Set(
      [wanted, ...tested.map((condition) => condition.path)].flatMap(([root]) => root ?? []),
    );
    void explorer.documents
      .read(facetCandidates(scene, collection), [...attributes], left.signal)
      .then(
        (documents) => ({ values: facetValues(scene, wanted, documents) }),
        (error: unknown) => ({ error }),
      )
      .then((outcome) => left.signal.aborted || setRead(outcome));
    return () => left.abort();
  }, [explorer, graph, dataVersion, collection, pathText]);
  return read;
}

function DrawnFacet({ collection, path, ...filtering }: DrawnFacetProps): ReactNode {
  const [options, setOptions] = useState(FIRST_FACET_OPTIONS);
  const { values, error } = useFacetValues(collection, path);
  const view = viewUnder(filtering.filter, path, options);
  const facet = useMemo(() => values && countFacet(values, { ...options, view }), [values, options, view]);
  if (error) return <FailureNotice error={error} className="mx-1.5 text-xs" />;
  if (!facet) return <Spinner />;
  return (
    <FacetView path={path} facet={facet} options={options} onOptions={setOptions} filtering={filtering} />
  );
}

/** Facets of what is drawn, a collection at a time. Choosing in one hides the rest of that collection. */
export function FacetPanel(): ReactNode {
  const explorer = useExplorer();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const conditions = useExplorerState(({ scene }) => scene.filter?.conditions);
  const [chosen, setChosen] = useState<string>();
  const counts = useMemo(() => {
    const drawn = new Map<string, number>();
    for (const id of [...graph.vertices.keys(), ...graph.edges.keys()])
      drawn.set(collectionOf(id), (drawn.get(collectionOf(id)) ?? 0) + 1);
    for (const { collection = "" } of conditions ?? []) drawn.set(collection, drawn.get(collection) ?? 0);
    return drawn;
  }, [graph, conditions]);
  const { vertexCollections, edgeCollections } = explorer.scope;
  const names = [...new Set([...vertexCollections, ...edgeCollections])].filter((name) => counts.has(name));
  const collection = names.find((name) => name === chosen) ?? names[0];
  if (collection === undefined) {
    return (
      <EmptyState icon={<ChartBarBig />} title="Nothing to count">
        Facets count what is drawn. For a whole collection, open its table.
      </EmptyState>
    );
  }
  const others = (conditions ?? []).filter((condition) => condition.collection !== collection);
  const filtering: Filtering = {
    filter: (conditions ?? []).filter((condition) => condition.collection === collection),
    onChange(filter) {
      setChosen(collection);
      filterPicture(explorer, [...others, ...filter.map((condition) => ({ ...condition, collection }))]);
    },
  };
  return (
    <>
      <Field label="Count what is drawn of" className="px-3 pt-3">
        <Select value={collection} onChange={({ target }) => setChosen(target.value)}>
          <Options of={names.map((name) => [name, `${name} (${formatNumber(counts.get(name) ?? 0)})`])} />
        </Select>
      </Field>
      <FacetList key={collection} collection={collection} {...filtering}>
        {(path) => <DrawnFacet collection={collection} path={path} {...filtering} />}
      </FacetList>
    </>
  );
}
