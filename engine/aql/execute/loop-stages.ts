import type { Value } from "@/engine/core/value";
import { aqlError } from "../errors";
import { findFunction } from "../functions/find-function";
import type { CollectionLoop, NodeOf } from "../plan/plan";
import type { Variable } from "../plan/term";
import { compileTerm } from "./compile-term";
import { documentSource } from "./document-source";
import { toInteger } from "./operators";
import { PAUSE, ROW, type Run, type Stage } from "./run";

export function listStage({ value, out }: NodeOf<"list">, run: Run): Stage {
  if (value.kind === "binary" && value.operator === "..") {
    const [from, to] = value.operands.map((bound) => compileTerm(bound, run));
    return loopStage(out, () => count(toInteger(from!()), toInteger(to!())), run);
  }
  const evaluate = compileTerm(value, run);
  const elements = (): Value[] => {
    const list = evaluate();
    if (Array.isArray(list)) return list;
    const type = findFunction("TYPENAME")!([list], run.functions) as string;
    throw aqlError(
      "arrayExpected",
      `collection or array expected as operand to FOR loop; you provided a value of type '${type}'`,
    );
  };
  return loopStage(out, elements, run);
}

export function collectionStage(node: CollectionLoop, run: Run): Stage {
  return loopStage(node.out, documentSource(node, run), run);
}

/** An undefined item stands for work that found nothing. */
function loopStage(
  { id }: Variable,
  items: () => Iterable<Value | undefined>,
  { frame, budget }: Run,
): Stage {
  return function* (input) {
    for (const signal of input) {
      if (signal === PAUSE) {
        yield PAUSE;
        continue;
      }
      for (const item of items()) {
        if (item !== undefined) {
          frame[id] = item;
          yield ROW;
        }
        if (budget.isPauseDue()) yield PAUSE;
      }
    }
  };
}

function* count(from: number, to: number): Iterable<number> {
  const last = Math.abs(to - from);
  for (let at = 0; at <= last; at++) yield from <= to ? from + at : from - at;
}
