import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { CollectionLook } from "@/lib/domain/graph/style/collection-look";
import { sameJson } from "@/lib/domain/json/same-json";
import { countOf } from "@/lib/domain/text/format";
import { areasAmong, type Area } from "../diagram/diagram";
import { storedAs, type LiveState } from "../live-state";
import { collectionsOfType, findByName, sortedSet, type CollectionModel, type Model } from "../model";
import type { AnnotationChange } from "./annotate";
import { graphAnnotation, type Annotations } from "./annotations";

interface Entry extends Partial<CollectionLook> {
  name: string;
  description?: string;
  position?: Point;
}

/** What people have said of one model, under the model's names. Default looks and the layout's places are not in it. */
export interface ModelAnnotations {
  description?: string;
  collections: Entry[];
  areas?: Area[];
}

/** A collection's description and look stay under its old name until its rename is applied. */
export function annotatedName(live: LiveState, collection: CollectionModel): string {
  return storedAs(live, collection)?.name ?? collection.name;
}

export function annotationsOfModel(
  annotations: Annotations,
  model: Model,
  live: LiveState,
): ModelAnnotations {
  const graph = graphAnnotation(annotations, model.graph?.name ?? "");
  const places = new Map(graph.arranged ? graph.places : []);
  const cards = collectionsOfType(model, "document").map(({ name }) => ({ id: name }));
  const areas = areasAmong(graph.areas ?? [], cards).map(({ name, collections }) => ({
    name,
    collections: sortedSet(collections),
  }));
  return {
    description: graph.description || undefined,
    collections: model.collections.map((collection) => {
      const { name, type } = collection;
      const entry = findByName(annotations.collections, annotatedName(live, collection));
      return {
        name,
        description: entry?.description || undefined,
        color: entry?.color ?? undefined,
        icon: (type === "document" && entry?.icon) || undefined,
        position: places.get(name),
      };
    }),
    areas: areas.length > 0 ? areas : undefined,
  };
}

/** Sets what `annotations` say, and leaves the rest. `nameOf` gives the name that a collection is annotated under. */
export function changesToStore(
  graph: string,
  { description, collections, areas }: ModelAnnotations,
  nameOf: (name: string) => string = (name) => name,
): AnnotationChange[] {
  const places = collections.flatMap(({ name, position }): [string, Point][] =>
    position ? [[name, position]] : [],
  );
  const edits = collections
    .filter((entry) => (entry.description ?? entry.color ?? entry.icon) !== undefined)
    .map(({ position, ...entry }) => ({ ...entry, name: nameOf(entry.name) }));
  const changes: AnnotationChange[] = [];
  if ((description ?? areas ?? places[0]) !== undefined)
    changes.push({ kind: "edit-graph", graph, description, places, areas });
  if (edits.length > 0) changes.push({ kind: "edit-collections", collections: edits });
  return changes;
}

/** What `wanted` says and `present` does not, such as ["2 descriptions", "1 colour"]. */
export function describeDifferences(
  wanted: ModelAnnotations,
  present: ModelAnnotations = { collections: [] },
): string[] {
  const differs = (value: unknown, other: unknown): boolean =>
    value !== undefined && !sameJson(value, other ?? "");
  const count = (part: keyof Entry): number =>
    wanted.collections.filter((entry) =>
      differs(entry[part], findByName(present.collections, entry.name)?.[part]),
    ).length;
  const [areas, presentAreas] = [wanted.areas ?? present.areas ?? [], present.areas ?? []];
  const counts = {
    description: count("description") + Number(differs(wanted.description, present.description)),
    colour: count("color"),
    icon: count("icon"),
    position: count("position"),
    area: sortedSet([...areas, ...presentAreas].map(({ name }) => name)).filter((name) =>
      differs(findByName(areas, name) ?? "", findByName(presentAreas, name)),
    ).length,
  };
  return Object.entries(counts).flatMap(([noun, number]) => (number > 0 ? countOf(number, noun) : []));
}

/** Gives each collection that the model renames its place and area under the new name. */
export function pendingCopies(live: LiveState, { collections }: Model): AnnotationChange[] {
  return collections
    .map((each) => ({ kind: "copy-collection" as const, from: annotatedName(live, each), to: each.name }))
    .filter(({ from, to }) => from !== to);
}
