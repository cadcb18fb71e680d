import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { refuse } from "@/lib/domain/failure/failure";
import { attributeOf } from "@/lib/domain/filter/condition-aql";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { parseFieldPath, splitField, valuesAt } from "@/lib/domain/migrations/field-path";
import { namesInMigration, type DataMigration, type MigrationOf } from "@/lib/domain/migrations/migration";
import { recordOf, type MigrationRecord } from "@/lib/domain/migrations/migration-record";
import { describeStep } from "@/lib/domain/model/plan/describe-step";
import type { Effect } from "@/lib/domain/model/plan/plan";
import type { StepOf } from "@/lib/domain/model/plan/step";
import type { Connection } from "@/lib/server/arango/connection";
import { streamRows } from "@/lib/server/arango/stream-rows";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { BATCH_SIZE } from "@/lib/server/changes/apply-in-batches";
import { beginRecord, finishRecord, readLedger, readMarks, recordKeyOf } from "./ledger";
import { operationOf } from "./operation-of";
import { runOperation, type MigrationTask } from "./run-operation";
import { undoMigration } from "./undo-migration";

/** A preview cannot see what an earlier migration will have put there, and two fields' values must not be mixed. */
async function refuseOccupied(
  db: Connection,
  { collection, to }: MigrationOf<"rename-field">,
): Promise<void> {
  const path = parseFieldPath(to)!;
  const query = aql`FOR doc IN ${collectionRef(collection)} FILTER doc[${path[0]}] != null RETURN KEEP(doc, "_id", ${path[0]})`;
  for await (const documents of streamRows<JsonObject>(db, query, BATCH_SIZE)) {
    const holder = documents.find((document) => valuesAt(document, path).some((value) => value !== null));
    if (holder)
      refuse("conflict", `${holder._id} has a value in ${to} already.`, {
        advice: "Rename or remove that field first.",
      });
  }
}

/** What an undo needs to know of the data as it was. */
async function survey(
  db: Connection,
  migration: DataMigration,
): Promise<Pick<MigrationRecord, "isInvertible" | "reusesVertices">> {
  const isEmpty = async (collection: string): Promise<boolean> =>
    (await countDocuments(db, collection)) === 0;
  switch (migration.op) {
    case "extract":
      return {
        isInvertible: await isEmpty(migration.edges),
        reusesVertices: !(await isEmpty(migration.into)),
      };
    case "link":
      return { isInvertible: await isEmpty(migration.edges) };
    case "move":
      return { isInvertible: await isEmpty(migration.into) };
    case "inline": {
      const { names } = splitField(migration.field);
      const holding = await db.query(aql`
        FOR doc IN ${collectionRef(migration.collection)}
          FILTER HAS(${attributeOf(aql`doc`, names.slice(0, -1))}, ${names.at(-1)}) LIMIT 1 RETURN 1`);
      return { isInvertible: holding.length === 0 };
    }
    default:
      return { isInvertible: migration.op === "rename-field" };
  }
}

/** Only a reversal that has turned every edge but the loops can be undone by turning every edge. */
async function hasReversedAll(db: Connection, collection: string, changed: number): Promise<boolean> {
  const [count] = await db.query<number>(aql`
    FOR edge IN ${collectionRef(collection)} FILTER edge._from != edge._to COLLECT WITH COUNT INTO n RETURN n`);
  return count === changed;
}

async function begin(
  db: Connection,
  { migration, run }: StepOf<"migrate">,
  number: number,
): Promise<MigrationRecord> {
  if (run?.op === "rename-field") await refuseOccupied(db, run);
  return beginRecord(db, {
    _key: recordKeyOf(migration.id),
    migration,
    ran: run,
    names: namesInMigration(run ?? migration).map((name) => [name, name]),
    number,
    user: db.user,
    at: new Date().toISOString(),
    finished: false,
    entries: [],
    changed: 0,
    ...(run ? await survey(db, run) : { isInvertible: false }),
  });
}

/** Runs a migration, or the rest of one, and records that this database has taken it. Returns what it had to leave. */
export async function runMigration(
  db: Connection,
  step: StepOf<"migrate">,
  task: MigrationTask,
): Promise<Effect[]> {
  const { migration, run, definitions } = step;
  const _key = recordKeyOf(migration.id);
  const { records } = await readLedger(db);
  const record = recordOf(records, migration.id) ?? (await begin(db, step, records.length + 1));
  // Someone else has applied the same plan meanwhile.
  if (record.finished) return [];

  const options = { ...task, record: _key, label: describeStep(step) };
  let { isInvertible } = record;
  let left: Effect[] = [];
  if (migration.op === "undo")
    left = await undoMigration(db, recordOf(records, migration.migration)!, options);
  else if (run) {
    const { reusesVertices } = record;
    const around = {
      db,
      definitions,
      reusesVertices,
      readMarks: (ids: string[]) => readMarks(db, _key, ids),
    };
    const tally = await runOperation(db, run, operationOf(run, around), options);
    left = tally.leftEffects();
    if (run.op === "reverse-edges")
      isInvertible = await hasReversedAll(db, run.collection, record.changed + tally.changed);
  }
  await finishRecord(db, _key, isInvertible);
  return left;
}
