import type { Value } from "@/engine/core/value";
import type { Sort } from "../plan/plan";
import { compareValues } from "../values/compare";
import { compileTerm } from "./compile-term";
import { Holding } from "./holding";
import type { KeptRow, RowKeeper } from "./row-keeper";
import { PAUSE, ROW, type Rows, type Run, type Stage, type Work } from "./run";
import { sortInSlices } from "./sort-in-slices";

/** With a limit, this many rows beyond twice the wanted number are gathered before the surplus is dropped. */
const SLACK = 256;

export function sortStage({ keys, presorted, limit }: Sort, keeper: RowKeeper, run: Run): Stage {
  const { budget } = run;
  const evaluators = keys.map(({ value }) => compileTerm(value, run));
  const compare = (left: Value[], right: Value[], keyCount = keys.length): number => {
    for (let at = 0; at < keyCount; at++) {
      const order = compareValues(left[at]!, right[at]!);
      if (order !== 0) return keys[at]!.ascending ? order : -order;
    }
    return 0;
  };

  function* best(rows: KeptRow[], holding: Holding): Work<KeptRow[]> {
    const sorted = yield* sortInSlices(rows, (a, b) => compare(a.keys, b.keys), budget);
    for (const { bytes } of sorted.splice(limit)) holding.release(bytes);
    return sorted;
  }

  function* emit(rows: KeptRow[], holding: Holding): Rows {
    for (const row of yield* best(rows, holding)) {
      keeper.restore(row);
      yield ROW;
      if (budget.isPauseDue()) yield PAUSE;
    }
    holding.release();
  }

  return function* (input) {
    const holding = new Holding(budget);
    let rows: KeptRow[] = [];
    let worstWanted: KeptRow | undefined;
    try {
      for (const signal of input) {
        if (signal === PAUSE) {
          yield PAUSE;
          continue;
        }
        const values = evaluators.map((evaluate) => evaluate());
        const endsGroup = rows.length > 0 && compare(rows[0]!.keys, values, presorted) !== 0;
        if (!endsGroup && worstWanted && compare(values, worstWanted.keys) >= 0) continue;
        const row = keeper.keep(values);
        if (endsGroup) {
          yield* emit(rows, holding);
          // The loops before go on from the row that they left in the frame.
          keeper.restore(row);
          [rows, worstWanted] = [[], undefined];
        }
        holding.add(row.bytes);
        if (rows.push(row) < 2 * limit + SLACK) continue;
        rows = yield* best(rows, holding);
        worstWanted = rows.at(-1);
      }
      yield* emit(rows, holding);
    } finally {
      holding.release();
    }
  };
}
