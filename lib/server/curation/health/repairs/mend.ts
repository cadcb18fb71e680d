import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import type { Change } from "@/lib/domain/changes/change";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import type { Connection } from "@/lib/server/arango/connection";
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
