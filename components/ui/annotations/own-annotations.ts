import { useMemo } from "react";
import { z } from "zod";
import { collectionStylesSchema, type CollectionStyle } from "@/lib/domain/graph/style/graph-style";
import { sameJson } from "@/lib/domain/json/same-json";
import { annotate, fillCollections, type AnnotationChange } from "@/lib/domain/model/annotations/annotate";
import {
  collectionAnnotationSchema,
  graphAnnotationSchema,
  type CollectionAnnotation,
  type GraphAnnotation,
} from "@/lib/domain/model/annotations/annotations";
import {
  looksInStyles,
  stylesAfter,
  stylesWithLooks,
} from "@/lib/domain/model/annotations/collection-styles";
import { areasSchema, placesSchema } from "@/lib/domain/model/diagram/arrangement";
import { findByName } from "@/lib/domain/model/model";
import { useDatabase } from "../client/database-context";
import { useStorage, useStored, type StoredEntries } from "../client/use-stored";

// This browser's annotations. Positions and styles lie in the entries that version 0.1.0 used.
const STYLES = "collection styles";
const COLLECTIONS = "collection annotations";
const NONE: never[] = [];

const collectionsSchema = z.array(collectionAnnotationSchema);
const restSchema = graphAnnotationSchema.pick({ description: true, arranged: true });

export function entriesOfGraph(graph: string): Record<"places" | "areas" | "rest", string> {
  return {
    places: `model positions/${graph}`,
    areas: `model areas/${graph}`,
    rest: `model annotation/${graph}`,
  };
}

/** Version 0.1.0 did not note whether a person chose its positions, so they count as chosen. */
function graphOf(
  name: string,
  places: GraphAnnotation["places"] = [],
  areas?: GraphAnnotation["areas"],
  rest?: z.output<typeof restSchema>,
): GraphAnnotation {
  return { name, places, areas, arranged: places.length > 0, ...rest };
}

export function useOwnGraph(graph: string): GraphAnnotation {
  const names = entriesOfGraph(graph);
  const [places] = useStored(names.places, 1, placesSchema, NONE);
  const [areas] = useStored<GraphAnnotation["areas"]>(names.areas, 1, areasSchema, undefined);
  const [rest] = useStored<z.output<typeof restSchema> | undefined>(names.rest, 1, restSchema, undefined);
  return useMemo(() => graphOf(graph, places, areas, rest), [graph, places, areas, rest]);
}

export function useOwnStyles(): ReturnType<typeof useStored<CollectionStyle[]>> {
  return useStored<CollectionStyle[]>(STYLES, 1, collectionStylesSchema, NONE);
}

/** Undefined until storage has been read. */
export function useOwnCollections(): CollectionAnnotation[] | undefined {
  const [styles] = useOwnStyles();
  const [rest, , ready] = useStored(COLLECTIONS, 1, collectionsSchema, NONE);
  return useMemo(
    () => (ready ? fillCollections(looksInStyles(styles), rest) : undefined),
    [styles, rest, ready],
  );
}

function changeOwn(storage: StoredEntries, graphs: string[], changes: AnnotationChange[]): void {
  function put<T>(name: string, schema: z.ZodType<T>, value: T | undefined): void {
    if (value === undefined) storage.remove(name, 1);
    else storage.write(name, 1, schema, value);
  }
  const styles = storage.read(STYLES, 1, collectionStylesSchema) ?? [];
  const before = {
    graphs: graphs.map((graph) => {
      const { places, areas, rest } = entriesOfGraph(graph);
      return graphOf(
        graph,
        storage.read(places, 1, placesSchema),
        storage.read(areas, 1, areasSchema),
        storage.read(rest, 1, restSchema),
      );
    }),
    collections: fillCollections(
      looksInStyles(styles),
      storage.read(COLLECTIONS, 1, collectionsSchema) ?? [],
    ),
  };
  const after = changes.reduce(annotate, before);
  for (const old of before.graphs) {
    const [graph, names] = [findByName(after.graphs, old.name), entriesOfGraph(old.name)];
    if (sameJson(graph ?? null, old)) continue;
    put(names.rest, restSchema, graph && { description: graph.description, arranged: graph.arranged });
    put(names.places, placesSchema, graph?.places);
    put(names.areas, areasSchema, graph?.areas);
  }
  const nextStyles = stylesWithLooks(changes.reduce(stylesAfter, styles), after.collections);
  if (!sameJson(nextStyles, styles)) put(STYLES, collectionStylesSchema, nextStyles);
  if (!sameJson(after.collections, before.collections))
    put(
      COLLECTIONS,
      collectionsSchema,
      after.collections.map(({ color, icon, ...rest }) => rest),
    );
}

export function useChangeOwn(): (changes: AnnotationChange[]) => void {
  const storage = useStorage();
  const { graphs } = useDatabase();
  return (changes) => {
    // A graph that is only drafted is in no outline.
    const named = changes.flatMap((change) =>
      "graph" in change ? change.graph : "annotation" in change ? change.annotation.name : [],
    );
    changeOwn(storage, [...new Set([...graphs.map(({ name }) => name), ...named])], changes);
  };
}
