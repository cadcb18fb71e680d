import { contentOf, endsOf } from "@/lib/domain/changes/document";
import { refuse } from "@/lib/domain/failure/failure";
import {
  getAttribute,
  isJsonObject,
  setAttribute,
  type Json,
  type JsonObject,
} from "@/lib/domain/json/exact-json";
import { canonicalJson, sameJson } from "@/lib/domain/json/same-json";
import { formatNumber } from "@/lib/domain/text/format";
import { MAX_DRY_RUN_VALUES } from "@/lib/domain/transfer/limits";
import { ENDS, type DuplicateAction, type Target } from "@/lib/domain/transfer/mapping";
import type { Connection } from "@/lib/server/arango/connection";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { reject, type Entry } from "../map/row-mapper";
import type { Details, SortedIndex } from "./collection-details";
import type { Destinations } from "./destinations";
import { DryCollection } from "./dry-collection";
import { LiveStore } from "./live-store";
import { duplicateKeyReason, schemaReason, uniqueValueReason } from "./refusal-reason";
import { insertProblem, movedReason, movesDocument, placingAttributes } from "./sharding-rules";
import { keysOf, valuesAt, type Path, type Store } from "./store";

const pathsOf = ({ fields }: SortedIndex): Path[] => fields.map((field) => field.split("."));

function patched(document: JsonObject, patch: JsonObject): JsonObject {
  const result = { ...document };
  for (const [name, value] of Object.entries(patch)) {
    const old = getAttribute(document, name);
    setAttribute(result, name, isJsonObject(old) && isJsonObject(value) ? patched(old, value) : value);
  }
  return result;
}

/** The rule that a write is held to, by the schema's level. `old` is undefined for a new document. */
function ruleFor(
  { schema }: Details,
  old: JsonObject | undefined,
  wasInvalid: boolean,
): JsonObject | undefined {
  const level = schema?.level ?? "strict";
  const isExempt = level === "none" || (old && (level === "new" || (level === "moderate" && wasInvalid)));
  return isExempt ? undefined : schema?.rule;
}

/** Works out what writing would do, and remembers it for the rows and files that follow. It only reads. */
export class DryStore implements Store {
  private readonly live: LiveStore;
  private readonly collections = new Map<string, DryCollection>();
  /** The ids of documents that fail their schema and may, at the level "moderate", go on failing it. */
  private readonly invalid = new Set<string>();
  private remembered = 0;

  constructor(
    private readonly db: Connection,
    private readonly destinations: Destinations,
    private readonly targets: Target[],
  ) {
    this.live = new LiveStore(db, destinations);
    for (const target of targets) {
      if (target.collection && target.matchOn?.length)
        this.writtenTo(target.collection).watch(target.matchOn.map((name) => [name]));
      for (const { side } of ENDS) {
        const { collection, lookUp } = target[side] ?? {};
        if (collection && lookUp) this.writtenTo(collection).watch([[lookUp]]);
      }
    }
  }

  async existing(collection: string, keys: string[]): Promise<Set<string>> {
    const found = await this.live.existing(collection, this.isKept(collection) ? keys : []);
    const written = this.collections.get(collection);
    for (const key of keys) if (written?.has(key)) found.add(key);
    return found;
  }

  async find(collection: string, paths: Path[], values: Json[][]): Promise<Map<string, string[]>> {
    const keysWith = await this.finder(collection, paths, values);
    return new Map(values.map((each) => [canonicalJson(each), keysWith(each)]));
  }

  async smartKeys(collection: string, bare: string[]): Promise<(bare: string) => string[]> {
    const stored = await this.live.smartKeys(collection, this.isKept(collection) ? bare : []);
    return (key) => [...new Set([...stored(key), ...this.writtenTo(collection).smartKeys.get(key)])];
  }

  async write(collection: string, entries: Entry[], onDuplicate: DuplicateAction): Promise<void> {
    const details = await this.destinations.detailsOf(collection);
    const written = this.writtenTo(collection);
    const ids = this.isKept(collection) ? keysOf(entries).map((key) => `${collection}/${key}`) : [];
    const stored = await readDocuments(this.db, ids);
    const resultOf = (old: JsonObject | undefined, document: JsonObject): JsonObject =>
      old && onDuplicate === "update" ? patched(old, document) : document;
    const clashOf = await this.clashFinder(collection, details.uniqueIndexes, () =>
      entries.map(({ document }) => {
        const key = String(document._key);
        return resultOf(written.get(key) ?? stored.get(`${collection}/${key}`), document);
      }),
    );
    const fails = (document: JsonObject, isPart: boolean): boolean =>
      details.schema?.level === "moderate" && Boolean(schemaReason(details.schema.rule, document, isPart));

    for (const entry of entries) {
      const { document } = entry;
      const key = typeof document._key === "string" ? document._key : this.standInKey(details, document);
      const id = `${collection}/${key}`;
      const repeated = written.has(key);
      const old = repeated ? written.get(key) : stored.get(id);
      if (old && onDuplicate === "error") reject(entry, duplicateKeyReason(document));
      if (old && onDuplicate === "ignore") entry.outcome = "ignored";
      if (entry.outcome) continue;
      const result = resultOf(old, document);
      // Of an earlier row only some attributes are remembered, so an update of it cannot be checked as a whole.
      const isPart = repeated && onDuplicate === "update";
      const wasInvalid = repeated ? this.invalid.has(id) : old !== undefined && fails(old, false);
      const rule = ruleFor(details, old, wasInvalid);
      const reason =
        (old
          ? movesDocument(details, old, result) && movedReason(details)
          : insertProblem(details, result)) ||
        (details.type === "edge" &&
          endsOf(result).length < 2 &&
          !isPart &&
          "A new edge needs both its ends.") ||
        (rule && schemaReason(rule, result, isPart)) ||
        clashOf(result, key);
      if (reason) reject(entry, reason);
      else if (old && !repeated && sameJson(contentOf(old), contentOf(result))) entry.outcome = "unchanged";
      else {
        entry.outcome = old ? "updated" : "created";
        if (wasInvalid && (isPart || fails(result, false))) this.invalid.add(id);
        else this.invalid.delete(id);
        this.remember(written, details, key, result);
      }
    }
  }

  /** In place of a key that the database would generate. No real key has a space. */
  private standInKey({ type, smart }: Details, document: JsonObject): string {
    const value = type === "document" && smart?.attribute && getAttribute(document, smart.attribute);
    return `${value ? `${String(value)}:` : ""}new ${this.remembered}`;
  }

  private async finder(
    collection: string,
    paths: Path[],
    values: Json[][],
  ): Promise<(values: Json[]) => string[]> {
    const stored = await this.live.find(collection, paths, this.isKept(collection) ? values : []);
    return this.writtenTo(collection).finder(paths, stored);
  }

  /** Makes the function that says which unique index a document would break. */
  private async clashFinder(
    collection: string,
    indexes: SortedIndex[],
    documents: () => JsonObject[],
  ): Promise<(document: JsonObject, key: string) => string | undefined> {
    const checks = await Promise.all(
      indexes
        .filter(({ fields }) => !fields.join().includes("[*]"))
        .map(async (index) => {
          const paths = pathsOf(index);
          const counts = (values: Json[]): boolean => !index.sparse || !values.includes(null);
          const wanted = documents()
            .map((document) => valuesAt(document, paths))
            .filter(counts);
          const keysWith = await this.finder(collection, paths, wanted);
          return { name: index.fields.join(", "), paths, counts, keysWith };
        }),
    );
    return (document, key) => {
      for (const { name, paths, counts, keysWith } of checks) {
        const values = valuesAt(document, paths);
        const other = counts(values) && keysWith(values).find((each) => each !== key);
        if (other) return uniqueValueReason(name, other);
      }
      return undefined;
    };
  }

  private isKept(collection: string): boolean {
    const emptied = this.targets.some((target) => target.emptyFirst && target.collection === collection);
    return this.destinations.exists(collection) && !emptied;
  }

  private writtenTo(collection: string): DryCollection {
    if (!this.collections.has(collection)) this.collections.set(collection, new DryCollection());
    return this.collections.get(collection)!;
  }

  private remember(written: DryCollection, details: Details, key: string, document: JsonObject): void {
    const placing = placingAttributes(details).map((name) => (details.smart ? name : name.split(".")[0]!));
    this.remembered += written.set(key, document, placing);
    if (details.type === "document" && details.smart?.attribute) written.smartKeys.add(key);
    if (this.remembered > MAX_DRY_RUN_VALUES) {
      refuse(
        "limit",
        `A dry run can follow at most ${formatNumber(MAX_DRY_RUN_VALUES)} keys and unique values.`,
        {
          advice: "The import itself has no such limit.",
        },
      );
    }
  }
}
