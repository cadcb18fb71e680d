import type { Value } from "@/engine/core/value";
import { findFunction } from "../functions/find-function";
import type { Window } from "../plan/plan";
import { constant } from "../plan/term";
import { type Aggregator, AGGREGATORS } from "./aggregators";
import { compileTerm } from "./compile-term";
import { eachRow } from "./each-row";
import { Holding } from "./holding";
import type { KeptRow, RowKeeper } from "./row-keeper";
import { PAUSE, ROW, type Run, type Stage } from "./run";

const WRONG_TYPE = 1542;

export function windowStage(node: Window, keeper: RowKeeper, run: Run): Stage {
  const { frame, budget, functions } = run;
  const { aggregates, preceding, following } = node;
  const inputs = aggregates.map(({ value }) => compileTerm(value, run));
  const rangeValue = compileTerm(node.rangeValue ?? constant(null), run);
  const call = (name: string, ...args: Value[]): Value => findFunction(name)!(args, functions);

  /** Where the row lies on the scale of the bounds. NaN leaves it out of every window. */
  const positionOf = (rowNumber: number): number => {
    if (!node.rangeValue) return rowNumber;
    const value = rangeValue();
    if (typeof value === "number" || typeof value === "bigint") return Number(value);
    budget.warn(WRONG_TYPE, "invalid argument type: the range value of a WINDOW must be a number");
    return NaN;
  };
  const moved = (position: number, bound: number | string, sign: 1 | -1): number => {
    if (typeof bound === "number") return position + sign * bound;
    const date = call(sign > 0 ? "DATE_ADD" : "DATE_SUBTRACT", position, bound);
    return date === null ? sign * Infinity : (call("DATE_TIMESTAMP", date) as number);
  };

  return function* (input) {
    const [holding, windowHolding] = [new Holding(budget), new Holding(budget)];
    const rows: (KeptRow & { position: number })[] = [];
    try {
      yield* eachRow(input, () => {
        const row = keeper.keep(inputs.map((evaluate) => evaluate()));
        holding.add(row.bytes);
        rows.push({ ...row, position: positionOf(rows.length) });
      });
      const placed = rows.filter(({ position }) => !Number.isNaN(position));
      let aggregators: Aggregator[] | undefined;
      let [start, end] = [0, 0];
      for (const row of rows) {
        const isPlaced = !Number.isNaN(row.position);
        if (isPlaced) {
          const [low, high] = [moved(row.position, preceding, -1), moved(row.position, following, 1)];
          const startBefore = start;
          // A month before a later day can be an earlier day, so the window may also move back.
          while (start > 0 && placed[start - 1]!.position >= low) start--;
          while (placed[start]!.position < low) start++;
          // A window that only grows keeps what it has added up.
          if (!aggregators || start !== startBefore || placed[end - 1]!.position > high) {
            windowHolding.release();
            aggregators = aggregates.map(({ name }) => AGGREGATORS.get(name)!(windowHolding, functions));
            end = start;
          }
          for (; end < placed.length && placed[end]!.position <= high; end++) {
            aggregators.forEach((aggregator, at) => aggregator.add(placed[end]!.keys[at]!));
            if (budget.isPauseDue()) yield PAUSE;
          }
        }
        keeper.restore(row);
        aggregates.forEach(({ out }, at) => (frame[out.id] = isPlaced ? aggregators![at]!.result() : null));
        yield ROW;
        if (budget.isPauseDue()) yield PAUSE;
      }
    } finally {
      holding.release();
      windowHolding.release();
    }
  };
}
