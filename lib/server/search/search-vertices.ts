import { z } from "zod";
import { aql, collectionRef } from "@/lib/domain/aql/aql";
import { splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { isDatabaseError } from "@/lib/domain/failure/database-error";
import { RANK } from "@/lib/domain/search/match-aql";
import {
  ALWAYS_SCANNED,
  MAX_SEARCH_LENGTH,
  type SearchedCollection,
  type SearchState,
} from "@/lib/domain/search/search-state";
import type { Connection } from "@/lib/server/arango/connection";
import { readDocuments } from "@/lib/server/changes/read-documents";
import { BestMatches, MAX_MATCHES } from "./best-matches";
import { scanCollection } from "./scan-collection";
import { searchIndex, searchKeys, wordsOf } from "./search-index";
import { readSearched } from "./searchable";

export const searchSchema = z.object({
  collections: z.array(z.string()).max(1000, "Search in at most 1,000 collections."),
  text: z.string().max(MAX_SEARCH_LENGTH, "Search for something shorter."),
  /** Also reads every value of the large collections that have a search index. */
  allValues: z.boolean().optional(),
});

interface SearchTask {
  signal?: AbortSignal;
  report?: (state: SearchState) => void;
}

const AT_ONCE = 4;
/** A search that ends sooner reports nothing, so its list does not flicker. */
const REPORT_MS = 150;

async function forEachInTurn<Item>(items: Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  async function takeTurns(): Promise<void> {
    for (const item of queue) await work(item);
  }
  await Promise.all(Array.from({ length: AT_ONCE }, takeTurns));
}

class Search {
  private readonly best: BestMatches;
  /** Undefined for one that was deleted meanwhile. */
  private readonly documents = new Map<string, StoredDocument | undefined>();
  private readonly state: Omit<SearchState, "vertices" | "isApproximate"> = {
    collections: [],
    indexOnly: [],
    hasUnranked: false,
    scanned: 0,
    toScan: 0,
  };
  private reportedAt = performance.now();
  private words: Promise<string[]> | undefined;

  constructor(
    private readonly db: Connection,
    private readonly names: string[],
    private readonly text: string,
    private readonly task: SearchTask,
  ) {
    this.best = new BestMatches(names);
  }

  async run(allValues: boolean): Promise<SearchState> {
    const { db, names, text, best, state } = this;
    if (!text) return this.listFirst();
    if (names.includes(splitId(text).collection) && (await this.findById(text))) return this.result();
    await forEachInTurn(names, async (name) => {
      const [collection] = await Promise.all([readSearched(db, name), this.findById(`${name}/${text}`)]);
      state.collections.push(collection);
      const isIndexed = collection.searchable.length > 0 && (await this.useIndex(collection));
      if (isIndexed && !allValues && collection.documents > ALWAYS_SCANNED) state.indexOnly.push(name);
    });
    await this.scanAllBut(state.indexOnly);
    // The text may be in another field, inside a word, or too new for the index, which lags by about a second.
    if (state.indexOnly.length > 0 && best.list().ids.length === 0) {
      const skipped = state.indexOnly.splice(0);
      await this.scanAllBut(names.filter((name) => !skipped.includes(name)));
    }
    return this.result();
  }

  private async listFirst(): Promise<SearchState> {
    await forEachInTurn(this.names, async (name) => {
      const query = aql`FOR doc IN ${collectionRef(name)} LIMIT ${MAX_MATCHES} RETURN [0, doc._key]`;
      this.best.add(name, await this.db.query(query, { signal: this.task.signal }));
    });
    return this.result();
  }

  private async findById(id: string): Promise<boolean> {
    const document = (await readDocuments(this.db, [id])).get(id);
    if (!document) return false;
    this.documents.set(id, document);
    this.best.add(splitId(id).collection, [[RANK.key, document._key]]);
    return true;
  }

  /** False if the index cannot answer, as when it has just been dropped or is out of sync. */
  private async useIndex(collection: SearchedCollection): Promise<boolean> {
    const { db, text, best, state } = this;
    const { signal } = this.task;
    try {
      const words = await (this.words ??= wordsOf(db, text));
      best.add(collection.name, await searchKeys(db, collection.name, text, signal));
      for (const typos of [false, true]) {
        const { matches, hasUnranked } = await searchIndex(db, collection, { text, words, typos }, signal);
        best.add(collection.name, matches);
        state.hasUnranked ||= hasUnranked;
        if (best.has(collection.name)) break;
      }
      return true;
    } catch (error) {
      if (signal?.aborted || !isDatabaseError(error)) throw error;
      return false;
    }
  }

  /** Small collections go first, so that a large one does not hold up their matches. */
  private async scanAllBut(skipped: string[]): Promise<void> {
    const { db, text, best, state, task } = this;
    const due = state.collections
      .filter(({ name }) => !skipped.includes(name))
      .sort((a, b) => a.documents - b.documents);
    state.toScan += due.reduce((sum, { documents }) => sum + documents, 0);
    if (due.some(({ documents }) => documents > ALWAYS_SCANNED)) task.report?.(await this.result());
    await forEachInTurn(due, async ({ name }) => {
      for await (const { scanned, matches } of scanCollection(db, name, text, task.signal)) {
        best.add(name, matches);
        state.scanned += scanned;
        if (!task.report || performance.now() - this.reportedAt < REPORT_MS) continue;
        this.reportedAt = performance.now();
        task.report(await this.result());
      }
    });
  }

  private async result(): Promise<SearchState> {
    const { ids, isApproximate } = this.best.list();
    const unread = ids.filter((id) => !this.documents.has(id));
    const read = await readDocuments(this.db, unread);
    for (const id of unread) this.documents.set(id, read.get(id));
    const vertices = ids.flatMap((id) => this.documents.get(id) ?? []);
    const { indexOnly, hasUnranked } = this.state;
    return { ...this.state, vertices, isApproximate, hasUnranked: hasUnranked && indexOnly.length > 0 };
  }
}

/** The best few matches by id, key or any value, among all documents of the collections. */
export async function searchVertices(
  db: Connection,
  { collections, text, allValues = false }: z.output<typeof searchSchema>,
  { signal, report }: SearchTask = {},
): Promise<SearchState> {
  // If one collection fails, the scans of the others end too.
  const ended = new AbortController();
  const task = { report, signal: AbortSignal.any([ended.signal, ...(signal ? [signal] : [])]) };
  try {
    return await new Search(db, [...new Set(collections)], text.trim(), task).run(allValues);
  } catch (error) {
    ended.abort();
    throw error;
  }
}
