import type { Value } from "@/engine/core/value";
import type { Collect } from "../plan/plan";
import { compareValues } from "../values/compare";
import { ValueMap } from "../values/value-map";
import { type Aggregator, AGGREGATORS } from "./aggregators";
import { compileTerm } from "./compile-term";
import { eachRow } from "./each-row";
import { Holding } from "./holding";
import { PAUSE, ROW, type Run, type Stage } from "./run";
import { sortInSlices } from "./sort-in-slices";

const GROUP_OVERHEAD = 96;
const AGGREGATOR_OVERHEAD = 160;

interface Group {
  /** The one group value, or an array of them. */
  key: Value;
  aggregators: Aggregator[];
}

export function collectStage(node: Collect, run: Run): Stage {
  const { frame, budget, functions } = run;
  const { groups: criteria, into } = node;
  const aggregates =
    into && run.usage.reads(into.out) ? [...node.aggregates, { ...into, name: "PUSH" }] : node.aggregates;
  const inputs = aggregates.map(({ value }) => compileTerm(value, run));
  const isSingle = criteria.length === 1;
  const keyOf = compileTerm(
    isSingle ? criteria[0]!.value : { kind: "array", operands: criteria.map(({ value }) => value) },
    run,
  );

  return function* (input) {
    const holding = new Holding(budget);
    const byKey = new ValueMap<Group>();
    const groups: Group[] = [];
    const addGroup = (key: Value): Group => {
      const group = {
        key,
        aggregators: aggregates.map(({ name }) => AGGREGATORS.get(name)!(holding, functions)),
      };
      holding.addValue(key);
      holding.add(GROUP_OVERHEAD + aggregates.length * AGGREGATOR_OVERHEAD);
      byKey.set(key, group);
      groups.push(group);
      return group;
    };
    try {
      // With nothing to group by there is one group, even of no rows.
      const only = criteria.length === 0 ? addGroup(null) : undefined;
      yield* eachRow(input, () => {
        const key = only ? null : keyOf();
        const { aggregators } = only ?? byKey.get(key) ?? addGroup(key);
        for (let at = 0; at < inputs.length; at++) aggregators[at]!.add(inputs[at]!());
      });
      const ordered = node.isSorted
        ? yield* sortInSlices(groups, (a, b) => compareValues(a.key, b.key), budget)
        : groups;
      for (const { key, aggregators } of ordered) {
        criteria.forEach(({ out }, at) => (frame[out.id] = isSingle ? key : (key as Value[])[at]!));
        aggregates.forEach(({ out }, at) => (frame[out.id] = aggregators[at]!.result()));
        yield ROW;
        if (budget.isPauseDue()) yield PAUSE;
      }
    } finally {
      holding.release();
    }
  };
}
