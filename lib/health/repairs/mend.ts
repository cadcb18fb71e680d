import type { Connection } from "@/lib/arango/connection";
import type { JsonObject } from "@/lib/arango/exact-json";
import type { NamedGraph } from "@/lib/catalogue/graphs";
import type { Change } from "@/lib/documents/change";
import type { VertexFinder } from "../vertex-finder";

/** What a repair does about one document, or why it leaves it. */
export type Mend = { subject: JsonObject & { _id: string } } & (
  { changes: Change[] } | { leftBecause: string }
);

/** Mends, batch by batch. */
export type Mends = AsyncGenerator<Mend[]>;

export interface RepairContext {
  db: Connection;
  graphs: NamedGraph[];
  finder: VertexFinder;
  signal?: AbortSignal;
}
