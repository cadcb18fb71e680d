import sortedBtree from "sorted-btree";
import { type Entry, keyAt, type Ordering, type Range, rangeAfter, rowOf, type Rows } from "./rows";

// The package is CommonJS with a default export, which bundlers and Node unwrap differently.
const BTree = (sortedBtree as unknown as { default?: typeof sortedBtree }).default ?? sortedBtree;
type Tree = sortedBtree<string, string>;

/** Rows in memory that hide those of the same keys below. A key with no body is absent. */
export class Overlay implements Rows {
  readonly bodies = new Map<string, string | undefined>();
  /** Set at the first change, after which the count below no longer applies. */
  size: number | undefined;
  /** Makes every further read fail. */
  failure: Error | undefined;
  /** Bodies by position, built for an ordering when it is first read. */
  private readonly trees = new Map<Ordering | undefined, Tree>();

  constructor(private readonly below: Rows) {}

  count(): number {
    return this.size ?? this.below.count();
  }

  get(key: string): string | undefined {
    return this.hides(key) ? this.bodies.get(key) : this.below.get(key);
  }

  has(key: string): boolean {
    return this.hides(key) ? this.bodies.get(key) !== undefined : this.below.has(key);
  }

  hides(key: string): boolean {
    if (this.failure) throw this.failure;
    return this.bodies.size > 0 && this.bodies.has(key);
  }

  page(ordering: Ordering | undefined, range: Range, limit: number, withBodies: boolean): Entry[] {
    if (this.failure) throw this.failure;
    if (this.bodies.size === 0) return this.below.page(ordering, range, limit, withBodies);
    const entries = this.ownPage(ordering, range, limit);
    // Nothing below that lies past a full page of own entries can make it into the result.
    const last = entries[limit - 1]?.position;
    let rest = last === undefined ? range : { ...range, [range.descending ? "low" : "high"]: last };
    for (const wanted = entries.length + limit; entries.length < wanted;) {
      const page = this.below.page(ordering, rest, limit, withBodies);
      entries.push(...page.filter((entry) => !this.bodies.has(keyAt(entry.position))));
      if (page.length < limit) break;
      rest = rangeAfter(rest, page[limit - 1]!.position);
    }
    const direction = range.descending ? -1 : 1;
    return entries.sort((a, b) => (a.position < b.position ? -direction : direction)).slice(0, limit);
  }

  set(key: string, body: string | undefined): void {
    const previous = this.bodies.get(key);
    this.bodies.set(key, body);
    for (const [ordering, tree] of this.trees) {
      for (const position of positionsOf(ordering, key, previous)) tree.delete(position);
      for (const position of positionsOf(ordering, key, body)) tree.set(position, body!);
    }
  }

  discard(failure: Error): void {
    this.failure = failure;
    this.bodies.clear();
    this.trees.clear();
  }

  private ownPage(ordering: Ordering | undefined, { low, high, descending }: Range, limit: number): Entry[] {
    const tree = this.trees.get(ordering) ?? this.buildTree(ordering);
    const entries: Entry[] = [];
    for (const [position, body] of descending
      ? tree.entriesReversed(high, undefined, true)
      : tree.entries(low)) {
      if (position < low || position >= high || entries.length === limit) break;
      entries.push({ position, body });
    }
    return entries;
  }

  private buildTree(ordering: Ordering | undefined): Tree {
    const tree: Tree = new BTree();
    for (const [key, body] of this.bodies) {
      for (const position of positionsOf(ordering, key, body)) tree.set(position, body!);
    }
    this.trees.set(ordering, tree);
    return tree;
  }
}

function positionsOf(ordering: Ordering | undefined, key: string, body: string | undefined): string[] {
  if (body === undefined) return [];
  return ordering ? ordering.positions(rowOf(body).document) : [key];
}
