import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import type { JsonObject } from "@/lib/domain/json/exact-json";

export interface Example {
  graph: string;
  edgeDefinitions: EdgeDefinition[];
  /** By collection, vertices first. Every document has a key, so that loading twice adds nothing. */
  documents: Record<string, Iterable<JsonObject>>;
}
