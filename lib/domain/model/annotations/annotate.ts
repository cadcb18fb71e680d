import { z } from "zod";
import { sameJson } from "@/lib/domain/json/same-json";
import { areasSchema, placesSchema } from "../diagram/arrangement";
import type { Area } from "../diagram/diagram";
import { findByName } from "../model";
import {
  collectionAnnotationSchema,
  descriptionSchema,
  graphAnnotation,
  graphAnnotationSchema,
  type Annotations,
  type CollectionAnnotation,
  type GraphAnnotation,
} from "./annotations";

const collections = z.array(collectionAnnotationSchema);

/** Each names only what it changes, so that two people's changes merge, and each is safe to repeat. */
export const annotationChangeSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("edit-graph"),
    graph: z.string(),
    description: descriptionSchema.optional(),
    places: placesSchema.optional(),
    areas: areasSchema.optional(),
    /** The areas that its author saw. With them, a colleague's changes to other areas are kept. */
    areasBefore: areasSchema.optional(),
  }),
  z.object({ kind: z.literal("edit-collections"), collections }),
  // These two only fill gaps.
  z.object({ kind: z.literal("fill-graph"), annotation: graphAnnotationSchema }),
  z.object({ kind: z.literal("fill-collections"), collections }),
  z.object({ kind: z.literal("copy-collection"), from: z.string(), to: z.string() }),
  z.object({ kind: z.literal("forget-collection"), collection: z.string() }),
  z.object({ kind: z.literal("forget-graph"), graph: z.string() }),
]);
export type AnnotationChange = z.output<typeof annotationChangeSchema>;

type Places = GraphAnnotation["places"];

function withPlaces(places: Places, over: Places): Places {
  return [...new Map([...places, ...over])];
}

function overlay<T extends object>(under: T | undefined, over: T): T {
  const said = Object.entries(over).filter(([, value]) => value !== undefined);
  return { ...under, ...Object.fromEntries(said) } as T;
}

function withEntry<T extends { name: string }>(entries: T[], entry: T): T[] {
  const at = entries.findIndex(({ name }) => name === entry.name);
  return at < 0 ? [...entries, entry] : entries.with(at, entry);
}

function mergeAreas(current: Area[], before: Area[], after: Area[]): Area[] {
  const mine = after.flatMap((area) =>
    sameJson(area, findByName(before, area.name) ?? null) ? (findByName(current, area.name) ?? []) : area,
  );
  return [...mine, ...current.filter(({ name }) => !findByName(before, name) && !findByName(after, name))];
}

/** `graph` wherever it says anything, and otherwise `spare`. A person's arrangement goes before the layout's. */
export function fillGraph(graph: GraphAnnotation, spare: GraphAnnotation): GraphAnnotation {
  const all = withPlaces(graph.places, spare.places);
  return {
    ...overlay(spare, graph),
    places: spare.arranged && !graph.arranged ? all : withPlaces(all, graph.places),
    arranged: graph.arranged || spare.arranged,
  };
}

/** `entries` wherever they say anything, and otherwise `spare`. */
export function fillCollections(
  entries: CollectionAnnotation[],
  spare: CollectionAnnotation[],
): CollectionAnnotation[] {
  const merged = new Map(entries.map((entry) => [entry.name, entry]));
  for (const entry of spare)
    merged.set(entry.name, overlay(overlay(undefined, entry), merged.get(entry.name) ?? entry));
  return [...merged.values()];
}

/** A draft may have placed the new name already, and that place is the later one. */
function copyInGraph(graph: GraphAnnotation, from: string, to: string): GraphAnnotation {
  const places = new Map(graph.places);
  if (places.has(from) && !places.has(to)) places.set(to, places.get(from)!);
  const grouped = graph.areas?.some((area) => area.collections.includes(to));
  const areas = graph.areas?.map((area) =>
    !grouped && area.collections.includes(from) ? { ...area, collections: [...area.collections, to] } : area,
  );
  return overlay(graph, { ...graph, places: [...places], areas });
}

function forgetInGraph(graph: GraphAnnotation, collection: string): GraphAnnotation {
  const areas = graph.areas
    ?.map((area) => ({ ...area, collections: area.collections.filter((name) => name !== collection) }))
    .filter((area) => area.collections.length > 0);
  return overlay(graph, { ...graph, places: graph.places.filter(([id]) => id !== collection), areas });
}

export function annotate(annotations: Annotations, change: AnnotationChange): Annotations {
  const { graphs, collections } = annotations;
  const edited = (edits: CollectionAnnotation[]): CollectionAnnotation[] =>
    edits.reduce((all, edit) => withEntry(all, overlay(findByName(all, edit.name), edit)), collections);
  switch (change.kind) {
    case "edit-graph": {
      const { description, places = [], areas, areasBefore } = change;
      const graph = graphAnnotation(annotations, change.graph);
      const next = overlay(graph, {
        name: graph.name,
        description,
        places: withPlaces(graph.places, places),
        arranged: graph.arranged || places.length > 0,
        areas: areas && areasBefore && graph.areas ? mergeAreas(graph.areas, areasBefore, areas) : areas,
      });
      return { collections, graphs: withEntry(graphs, next) };
    }
    case "edit-collections":
      return { graphs, collections: edited(change.collections) };
    case "fill-graph": {
      const graph = graphAnnotation(annotations, change.annotation.name);
      return { collections, graphs: withEntry(graphs, fillGraph(graph, change.annotation)) };
    }
    case "fill-collections":
      return { graphs, collections: fillCollections(collections, change.collections) };
    case "copy-collection": {
      const source = findByName(collections, change.from);
      return {
        graphs: graphs.map((graph) => copyInGraph(graph, change.from, change.to)),
        collections: edited(source ? [{ ...source, name: change.to }] : []),
      };
    }
    case "forget-collection":
      return {
        graphs: graphs.map((graph) => forgetInGraph(graph, change.collection)),
        collections: collections.filter(({ name }) => name !== change.collection),
      };
    case "forget-graph":
      return { collections, graphs: graphs.filter(({ name }) => name !== change.graph) };
  }
}
