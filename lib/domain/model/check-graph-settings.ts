import { graphNameProblem } from "@/lib/domain/catalogue/names";
import type { ModelProblem } from "./fields/check-rule";
import type { GraphSettings } from "./model";

function attributeProblem({ type, smartGraphAttribute: attribute }: GraphSettings): string | false {
  if (type !== "smart") return attribute !== undefined && "Only a SmartGraph has a smart attribute.";
  if (!attribute) return "A SmartGraph needs the attribute that groups its vertices, such as region.";
  return /^_|\./.test(attribute) && "The smart attribute must be a top-level attribute of your own.";
}

export function checkGraphSettings(graph: GraphSettings): ModelProblem[] {
  const { type, isDisjoint, numberOfShards, replicationFactor, writeConcern } = graph;
  const sharded = type === "smart" || type === "enterprise";
  const faults = {
    name: graphNameProblem(graph.name),
    smartGraphAttribute: attributeProblem(graph),
    isDisjoint: isDisjoint && type !== "smart" && "Only a SmartGraph can be disjoint.",
    numberOfShards:
      sharded && numberOfShards === undefined && "This type of graph needs its number of shards.",
    writeConcern:
      (writeConcern ?? 0) > (replicationFactor ?? Infinity) &&
      "The write concern cannot be above the replication factor.",
  };
  return Object.entries(faults).flatMap(([setting, message]) =>
    message ? [{ path: [setting], message }] : [],
  );
}
