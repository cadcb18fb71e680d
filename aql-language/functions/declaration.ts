interface Traits {
  /** May give another result for the same arguments, so it is never computed ahead of time. */
  volatile?: true;
  readsDocuments?: true;
}

/**
 * A call as it is written, then what it does. `A|B(…)` makes B an alias of A, `name?` is optional,
 * `...name` stands for any number of further arguments, and `collection` may be a bare collection name.
 */
export type Declaration = [call: string, summary: string, traits?: Traits];
