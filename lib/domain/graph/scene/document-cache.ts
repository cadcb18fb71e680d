import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";

interface Entry {
  document: JsonObject;
  /** The attributes that have been asked for, whether the document has them or not. */
  known: readonly string[];
  size: number;
}

type Load = (ids: string[], attributes: string[], signal?: AbortSignal) => Promise<JsonObject[]>;

const MAX_CHARACTERS = 24 * 2 ** 20;
const BATCH_SIZE = 5000;

/** The attributes of documents that have been loaded. Past its size, the least recently used are dropped. */
export class DocumentCache {
  private readonly entries = new Map<string, Entry>();
  private size = 0;
  private generation = 0;

  constructor(
    private readonly load: Load,
    private readonly maxCharacters = MAX_CHARACTERS,
  ) {}

  /** Each document that exists, with at least `attributes`. */
  async read(
    ids: Iterable<string>,
    attributes: string[],
    signal?: AbortSignal,
  ): Promise<Map<string, JsonObject>> {
    const found = new Map<string, JsonObject>();
    const missing: string[] = [];
    for (const id of ids) {
      const entry = this.entries.get(id);
      if (entry && attributes.every((name) => entry.known.includes(name)))
        found.set(id, this.keep(id, entry));
      else missing.push(id);
    }
    for (let start = 0; start < missing.length; start += BATCH_SIZE) {
      const { generation } = this;
      for (const loaded of await this.load(missing.slice(start, start + BATCH_SIZE), attributes, signal)) {
        const id = String(loaded._id);
        found.set(id, loaded);
        // What was read while an edit was made may be older than the edit.
        if (generation !== this.generation) continue;
        const earlier = this.entries.get(id);
        const document = earlier ? { ...earlier.document, ...loaded } : loaded;
        const known = earlier ? [...new Set([...earlier.known, ...attributes])] : attributes;
        this.keep(id, { document, known, size: stringifyJson(document).length });
      }
    }
    return found;
  }

  /** Forgets these documents, or all. */
  invalidate(ids: Iterable<string> = this.entries.keys()): void {
    this.generation++;
    for (const id of ids) this.drop(id);
  }

  private keep(id: string, entry: Entry): JsonObject {
    this.drop(id);
    this.entries.set(id, entry);
    this.size += entry.size;
    if (this.size > this.maxCharacters) {
      for (const oldest of this.entries.keys()) {
        this.drop(oldest);
        if (this.size <= this.maxCharacters * 0.9) break;
      }
    }
    return entry.document;
  }

  private drop(id: string): void {
    this.size -= this.entries.get(id)?.size ?? 0;
    this.entries.delete(id);
  }
}
