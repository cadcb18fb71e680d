import type { Value } from "@/engine/core/value";
import { graphStage } from "../graph/graph-stage";
import { isLoop, variablesSetBy, writes } from "../plan/node-facts";
import type { Limit, NodeOf, PlanNode, Subquery } from "../plan/plan";
import { constant } from "../plan/term";
import { Usage } from "../plan/usage";
import { ValueMap } from "../values/value-map";
import { collectStage } from "./collect-stage";
import { compileTerm } from "./compile-term";
import { eachRow } from "./each-row";
import { Holding } from "./holding";
import { collectionStage, listStage } from "./loop-stages";
import { measured } from "./measured";
import { RowKeeper } from "./row-keeper";
import { PAUSE, ROW, type Rows, type Run, type Stage } from "./run";
import { sortStage } from "./sort-stage";
import { windowStage } from "./window-stage";
import { writeStep } from "./write-step";

/** Works on the current row, and tells whether that goes on. */
type Step = () => unknown;

/** A query or subquery. Each time `rows` gives a row, `result.value` is what RETURN made of it. */
export interface Pipeline {
  rows(): Rows;
  result: { value: Value };
}

const ONE_ROW = [ROW];
const ENTRY_OVERHEAD = 32;

export function compileNodes(nodes: PlanNode[], run: Run): Pipeline {
  const result = { value: null };
  const stages: Stage[] = [];
  let steps: Step[] | undefined;
  for (const [at, node] of nodes.entries()) {
    const step = compileStep(node, result, run);
    // Steps that follow each other share a stage, unless each is to be measured.
    if (step && steps && !run.profiles) {
      steps.push(step);
      continue;
    }
    steps = step && [step];
    const stage = steps ? stepsStage(steps, run) : compileStage(nodes, at, result, run);
    stages.push(run.profiles ? measured(stage, node, run.profiles) : stage);
  }
  if (nodes.at(-1)?.kind !== "return") stages.push((input) => eachRow(input, () => {}));
  return { rows: () => stages.reduce((input: Rows, stage) => stage(input), ONE_ROW), result };
}

function compileStep(node: PlanNode, result: Pipeline["result"], run: Run): Step | undefined {
  const { frame, counters } = run;
  if (node.kind === "write") return writeStep(node, run);
  if (node.kind === "filter") {
    const holds = compileTerm(node.condition, run);
    return () => holds() || void counters.filtered++;
  }
  if (node.kind !== "calculation" && (node.kind !== "return" || node.distinct)) return undefined;
  const evaluate = compileTerm(node.value, run);
  return () => {
    if (node.kind === "return") result.value = evaluate();
    else frame[node.out.id] = evaluate();
    return true;
  };
}

function compileStage(nodes: PlanNode[], at: number, result: Pipeline["result"], run: Run): Stage {
  const node = nodes[at]!;
  switch (node.kind) {
    case "collection":
      return collectionStage(node, run);
    case "list":
      return listStage(node, run);
    case "graph":
      return graphStage(node, run);
    case "subquery":
      return subqueryStage(node, run);
    case "limit":
      return limitStage(node, nodes.slice(0, at).some(writes), run);
    case "sort":
      return sortStage(node, keeperAt(nodes, at, run), run);
    case "window":
      return windowStage(node, keeperAt(nodes, at, run), run);
    case "collect":
      return collectStage(node, run);
    default:
      return distinctStage(node as NodeOf<"return">, result, run);
  }
}

/** Keeps the variables that differ from row to row and are still needed. */
function keeperAt(nodes: PlanNode[], at: number, run: Run): RowKeeper {
  const node = nodes[at]!;
  // A sort that gives rows before its input has ended must also put back what the nodes before it read.
  const usage = node.kind === "sort" && node.presorted > 0 ? run.usage : new Usage(nodes.slice(at + 1));
  const varying = nodes.slice(Math.max(nodes.findIndex(isLoop), 0), at).flatMap(variablesSetBy);
  return new RowKeeper(
    run.frame,
    varying.filter((variable) => usage.reads(variable)),
  );
}

function stepsStage(steps: Step[], { budget }: Run): Stage {
  return function* (input) {
    for (const signal of input) {
      let goesOn: unknown = signal;
      for (let at = 0; goesOn && at < steps.length; at++) {
        goesOn = steps[at]!();
        if (budget.isPauseDue()) yield PAUSE;
      }
      if (goesOn || signal === PAUSE) yield signal;
    }
  };
}

/** The writes before a limit are all made, however few rows it lets through. */
function limitStage({ offset, count, fullCount }: Limit, followsWrite: boolean, { counters }: Run): Stage {
  const end = offset + count;
  const readsAll = fullCount || followsWrite;
  return function* (input) {
    let seen = 0;
    if (count === 0 && !readsAll) return;
    for (const signal of input) {
      if (signal === PAUSE || (++seen > offset && seen <= end)) yield signal;
      if (seen === end && !readsAll) return;
    }
    if (fullCount) counters.fullCount = seen;
  };
}

function subqueryStage(node: Subquery, run: Run): Stage {
  const { rows, result } = compileNodes(node.nodes, run);
  const isWanted = compileTerm(node.guard ?? constant(true), run);
  return function* (input) {
    const holding = new Holding(run.budget);
    try {
      for (const signal of input) {
        if (signal === ROW) {
          const values: Value[] = [];
          holding.release();
          if (isWanted()) {
            yield* eachRow(rows(), () => {
              holding.addValue(result.value);
              values.push(result.value);
            });
          }
          run.frame[node.out.id] = values;
        }
        yield signal;
      }
    } finally {
      holding.release();
    }
  };
}

function distinctStage(node: NodeOf<"return">, result: Pipeline["result"], run: Run): Stage {
  const evaluate = compileTerm(node.value, run);
  return function* (input) {
    const holding = new Holding(run.budget);
    const seen = new ValueMap<true>();
    try {
      for (const signal of input) {
        if (signal === ROW) {
          const value = (result.value = evaluate());
          if (seen.get(value)) continue;
          seen.set(value, true);
          holding.addValue(value);
          holding.add(ENTRY_OVERHEAD);
        }
        yield signal;
      }
    } finally {
      holding.release();
    }
  };
}
