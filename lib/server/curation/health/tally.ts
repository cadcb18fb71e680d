const MAX_GROUPS = 20;
const MAX_SAMPLED = 100;

export interface Group<Trait, Item> {
  /** Undefined for the one group that takes all beyond the first few. */
  trait: Trait | undefined;
  count: number;
  sample: Item[];
}

/** Counts items exactly, by what they have in common, in memory that does not grow with their number. */
export class Tally<Item, Trait = null> {
  private readonly byTrait = new Map<string, Group<Trait, Item>>();

  add(item: Item, trait: Trait): void {
    const wanted = JSON.stringify(trait);
    const key = this.byTrait.has(wanted) || this.byTrait.size < MAX_GROUPS ? wanted : "";
    let group = this.byTrait.get(key);
    if (!group) this.byTrait.set(key, (group = { trait: key ? trait : undefined, count: 0, sample: [] }));
    if (++group.count <= MAX_SAMPLED) group.sample.push(item);
  }

  /** The largest first. */
  get groups(): Group<Trait, Item>[] {
    return [...this.byTrait.values()].sort((a, b) => b.count - a.count);
  }
}
