import type { JsonObject } from "@/lib/domain/json/exact-json";
import { parseFieldPath, valuesAt } from "@/lib/domain/migrations/field-path";
import { showValue } from "@/lib/domain/migrations/migrate-fields";
import type { DataMigration } from "@/lib/domain/migrations/migration";
import type { Effect } from "@/lib/domain/model/plan/plan";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import type { Fate } from "./operations/operation";

type Examples = NonNullable<Effect["examples"]>;

const EXAMPLES = 3;
const MAX_REASONS = 20;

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
  /** The first document left for each reason, which names the value, and how many share it. */
  private readonly reasons = new Map<string, { key: string; count: number }>();

  constructor(private readonly migration: DataMigration) {}

  add(fates: Fate[]): void {
    const { collection } = this.migration;
    for (const fate of fates) {
      const key = fate.document._key;
      if (fate.left !== undefined) {
        this.left++;
        const known = this.reasons.get(fate.left);
        if (known) known.count++;
        else if (this.reasons.size < MAX_REASONS) this.reasons.set(fate.left, { key, count: 1 });
      } else if (this.changed++ < EXAMPLES) {
        this.examples.push({ collection, key, text: beforeAndAfter(this.migration, fate).join(" → ") });
      }
    }
  }

  get leftExamples(): Examples {
    const { collection } = this.migration;
    const listed = [...this.reasons].map(([reason, { key, count }]) => ({
      collection,
      key,
      text: count > 1 ? `${reason} (and ${formatNumber(count - 1)} more like it)` : reason,
    }));
    const others = [...this.reasons.values()].reduce((rest, { count }) => rest - count, this.left);
    return others > 0 ? [...listed, { text: `and ${formatNumber(others)} with other values` }] : listed;
  }

  /** The documents that it cannot handle, if there are any. */
  leftEffects(): Effect[] {
    const stays = this.left === 1 ? "stays as it is" : "stay as they are";
    const text = `${countOf(this.left, "document")} cannot be handled, and ${stays}.`;
    return this.left > 0 ? [{ tone: "warning", text, examples: this.leftExamples }] : [];
  }
}
