import type { Value } from "@/engine/core/value";
import type { Variable } from "../plan/term";
import { checkWeight } from "../values/check-weight";

const ROW_OVERHEAD = 64;

export interface KeptRow {
  keys: Value[];
  values: Value[];
  bytes: number;
}

/** Copies rows out of the frame and back, for the operations that must see later rows first. */
export class RowKeeper {
  private previous: Value[] = [];

  constructor(
    private readonly frame: Value[],
    private readonly variables: Variable[],
  ) {}

  keep(keys: Value[]): KeptRow {
    const values = this.variables.map(({ id }) => this.frame[id] as Value);
    let bytes = ROW_OVERHEAD + checkWeight(keys);
    // The rows of an inner loop share the values of the outer one.
    for (let at = 0; at < values.length; at++)
      bytes += values[at] === this.previous[at] ? 8 : checkWeight(values[at]!);
    this.previous = values;
    return { keys, values, bytes };
  }

  restore({ values }: KeptRow): void {
    for (let at = 0; at < values.length; at++) this.frame[this.variables[at]!.id] = values[at]!;
  }
}
