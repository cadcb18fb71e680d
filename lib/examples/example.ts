import type { JsonObject } from "@/lib/arango/exact-json";
import type { EdgeDefinition } from "@/lib/catalogue/graphs";

export interface Example {
  graph: string;
  edgeDefinitions: EdgeDefinition[];
  /** By collection, vertices first. Every document has a key, so that loading twice adds nothing. */
  documents: Record<string, Iterable<JsonObject>>;
}
