import { aql, collectionRef } from "@/lib/domain/aql/aql";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { parseFieldPath, valuesAt } from "@/lib/domain/migrations/field-path";
import { showValue } from "@/lib/domain/migrations/migrate-fields";
import type { DataMigration, MigrationOf } from "@/lib/domain/migrations/migration";
import type { Effect } from "@/lib/domain/model/plan/plan";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { HashCounter } from "@/lib/server/process/hash-counter";
import { readMarks, recordKeyOf } from "./ledger";
import { operationOf } from "./operation-of";
import type { Batch, Operation, Surroundings } from "./operations/operation";
import type { MigrationTask } from "./run-operation";
import { Tally } from "./tally";

/** It names the collections as the database has them now. */
export interface Previewed extends Pick<Surroundings, "definitions" | "reusesVertices"> {
  run: DataMigration;
  /** Its place in the model file, for a rename that must not begin on a field that holds values. */
  place?: string;
  keepsHistory: boolean;
}

export function removalForGood({ field }: MigrationOf<"remove-field">): Effect {
  return {
    tone: "destroys",
    text: `With team features off, no history can bring back the values of ${field}.`,
  };
}

/** Runs one migration on copies, and keeps count. */
class Rehearsal {
  private readonly operation: Operation;
  private readonly tally: Tally;
  private readonly occupied: Tally;
  private readonly vertices = new HashCounter();
  private edges = 0;
  private seen = 0;

  constructor(
    db: Connection,
    private readonly previewed: Previewed,
  ) {
    const { run, definitions, reusesVertices } = previewed;
    const marks = (ids: string[]): Promise<Set<string>> => readMarks(db, recordKeyOf(run.id), ids);
    this.operation = operationOf(run, { db, isPreview: true, definitions, reusesVertices, readMarks: marks });
    [this.tally, this.occupied] = [new Tally(run), new Tally(run)];
  }

  /** The documents as the migration would leave them. */
  async take(documents: StoredDocument[]): Promise<StoredDocument[]> {
    this.seen += documents.length;
    this.findOccupied(documents);
    const batch = await this.operation(documents);
    this.tally.add(batch.fates);
    this.countCreations(batch);
    const afters = new Map(
      batch.fates.flatMap((fate) => (fate.left === undefined ? [[fate.document, fate.after]] : [])),
    );
    return documents.flatMap((document) =>
      afters.has(document) ? ((afters.get(document) as StoredDocument | null) ?? []) : document,
    );
  }

  private findOccupied(documents: StoredDocument[]): void {
    const { run, place } = this.previewed;
    if (run.op !== "rename-field" || !place) return;
    const path = parseFieldPath(run.to)!;
    for (const document of documents) {
      const value = valuesAt(document, path).find((each) => each !== null);
      if (value !== undefined) this.occupied.add([{ document, left: `${run.to}: ${showValue(value)}` }]);
    }
  }

  private countCreations({ changes }: Batch): void {
    for (const change of changes) {
      if (change.kind === "create" && change.document._from) this.edges++;
      else if (change.kind === "create") this.vertices.add(String(change.document._key));
    }
  }

  private summary(): string {
    const { run } = this.previewed;
    const verb = run.op === "move" ? "Moves" : run.op === "reverse-edges" ? "Reverses" : "Changes";
    const count = `${verb} ${formatNumber(this.tally.changed)} of ${countOf(this.seen, run.op === "reverse-edges" ? "edge" : "document")}`;
    if (run.op !== "extract" && run.op !== "link") return `${count}.`;
    const vertices =
      run.op === "extract" && `${countOf(this.vertices.count().distinct, "vertex", "vertices")} and `;
    return `${count}, and makes ${vertices || ""}${countOf(this.edges, "edge")}.`;
  }

  effects(): Effect[] {
    const { run, place, keepsHistory } = this.previewed;
    const { tally, occupied } = this;
    if (run.op === "rename-field" && occupied.left > 0) {
      const text = `${place}: ${run.to} holds a value in ${countOf(occupied.left, "document")} already. Rename or remove that field first.`;
      return [{ tone: "blocks", text, examples: occupied.leftExamples.slice(0, 3) }];
    }
    if (tally.changed + tally.left === 0)
      return [{ tone: "warning", text: `None of the ${countOf(this.seen, "document")} needs it.` }];
    if (run.op === "remove-field" && !keepsHistory)
      return [
        {
          ...removalForGood(run),
          text: `${this.summary()} ${removalForGood(run).text}`,
          examples: tally.examples,
        },
      ];
    return [{ tone: "info", text: this.summary(), examples: tally.examples }, ...tally.leftEffects()];
  }
}

/**
 * The effects of a collection's migrations, each on what those before it leave, from one reading and with no write.
 * `inspect` gets the documents as they end up.
 */
export async function previewMigrations(
  db: Connection,
  collection: string,
  chain: Previewed[],
  inspect: (documents: StoredDocument[]) => void,
  { signal, report }: { signal?: MigrationTask["signal"]; report: (done: number) => void },
): Promise<Effect[][]> {
  const rehearsals = chain.map((previewed) => new Rehearsal(db, previewed));
  const query = aql`FOR doc IN ${collectionRef(collection)} RETURN doc`;
  let done = 0;
  for await (let documents of streamRows<StoredDocument>(db, query, BATCH_SIZE, signal)) {
    report((done += documents.length));
    for (const rehearsal of rehearsals) documents = await rehearsal.take(documents);
    inspect(documents);
  }
  return rehearsals.map((rehearsal) => rehearsal.effects());
}
