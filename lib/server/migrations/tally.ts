import type { JsonObject } from "@/lib/domain/json/exact-json";
import { parseFieldPath, valuesAt } from "@/lib/domain/migrations/field-path";
import { showValue } from "@/lib/domain/migrations/migrate-fields";
import type { DataMigration } from "@/lib/domain/migrations/migration";
import type { Effect } from "@/lib/domain/model/plan/plan";
import { countOf } from "@/lib/domain/text/format";
import type { Fate } from "./operations/operation";

type Examples = NonNullable<Effect["examples"]>;

const EXAMPLES = 3;
const LEFT_EXAMPLES = 10;

function showField(document: JsonObject, field: string): string {
  const values = valuesAt(document, parseFieldPath(field) ?? []);
  return values.length > 0
    ? `${field}: ${values.slice(0, EXAMPLES).map(showValue).join(", ")}`
    : `no ${field}`;
}

function beforeAndAfter(migration: DataMigration, fate: Fate & { left?: undefined }): [string, string] {
  const { document, after, result } = fate;
  if (migration.op === "move") return [document._id, result ?? ""];
  if (migration.op === "reverse-edges") return [`from ${document._from}`, `from ${after?._from}`];
  const [from, to] =
    migration.op === "rename-field" ? [migration.from, migration.to] : [migration.field, migration.field];
  return [showField(document, from), result ?? showField(after ?? {}, to)];
}

/** Counts what a migration does to documents, and keeps a few of each kind. */
export class Tally {
  changed = 0;
  left = 0;
  readonly examples: Examples = [];
  readonly leftExamples: Examples = [];

  constructor(private readonly migration: DataMigration) {}

  add(fates: Fate[]): void {
    const { collection } = this.migration;
    for (const fate of fates) {
      const key = fate.document._key;
      if (fate.left !== undefined) {
        if (this.left++ < LEFT_EXAMPLES) this.leftExamples.push({ collection, key, text: fate.left });
      } else if (this.changed++ < EXAMPLES) {
        this.examples.push({ collection, key, text: beforeAndAfter(this.migration, fate).join(" → ") });
      }
    }
  }

  /** The documents that it cannot handle, if there are any. */
  leftEffects(): Effect[] {
    const stays = this.left === 1 ? "stays as it is" : "stay as they are";
    const text = `${countOf(this.left, "document")} cannot be handled, and ${stays}.`;
    return this.left > 0 ? [{ tone: "warning", text, examples: this.leftExamples }] : [];
  }
}
