import { constraintIndexPurpose } from "../constraint-indexes";
import { GRAPH_TYPE_WORDS } from "../graph-types";
import { describeIndex } from "../indexes";
import type { ChangeableProperties, Step, StepOf } from "./step";
import { describeMigration } from "@/lib/domain/migrations/describe-migration";

const lists = new Intl.ListFormat("en-GB");

/** "a, b and c" */
export function listOf(names: string[]): string {
  return lists.format(names);
}

export function describeEnds({ from, to }: { from: string[]; to: string[] }): string {
  return `${from.join(", ")} → ${to.join(", ")}`;
}

function describeProperties(properties: ChangeableProperties): string {
  const { waitForSync, cacheEnabled, replicationFactor, writeConcern } = properties;
  const changes = [
    waitForSync !== undefined && `turn ${waitForSync ? "on" : "off"} waiting for the disk`,
    cacheEnabled !== undefined && `turn ${cacheEnabled ? "on" : "off"} the cache`,
    replicationFactor !== undefined && `set the replication factor to ${replicationFactor}`,
    writeConcern !== undefined && `set the write concern to ${writeConcern}`,
  ];
  return listOf(changes.filter((change) => change !== false));
}

function describeRemoval(
  step: StepOf<"remove-definition" | "remove-vertex-collection" | "drop-collection">,
): string {
  const { collection, drop, remake } = step;
  if (drop) return `Drop the collection ${collection}${remake ? ", to create it anew" : ""}`;
  if (remake) return `Take ${collection} out of the graph while one of its ends is created anew`;
  return `Remove ${collection} from the graph`;
}

function describeIndexStep({ kind, collection, index }: StepOf<"drop-index" | "create-index">): string {
  const purpose = constraintIndexPurpose(index);
  const subject = purpose ? `unique index for “${purpose}”` : describeIndex(index);
  return `${kind === "drop-index" ? "Drop" : "Create"} the ${subject} of ${collection}`;
}

export function describeStep(step: Step): string {
  const { collection } = step;
  switch (step.kind) {
    case "create-graph":
      return `Create the ${GRAPH_TYPE_WORDS[step.graph.type].label} ${step.graph.name}`;
    case "rename-collection":
      return `Rename ${step.oldName} to ${collection}`;
    case "relink-edges":
      return `Point the edges of ${step.oldName} at ${collection}`;
    case "create-collection":
      return `Create the ${step.settings.type === "edge" ? "edge" : "vertex"} collection ${collection}`;
    case "add-vertex-collection":
      return step.creates
        ? `Create the ${step.satellites.length > 0 ? "satellite" : "vertex"} collection ${collection}`
        : `Add ${collection} to the graph`;
    case "add-definition":
      return `${step.creates ? "Create and define" : "Define"} ${collection} as ${describeEnds(step)}`;
    case "replace-definition":
      return `Redefine ${collection} as ${describeEnds(step)} (was ${describeEnds(step.before)})`;
    case "remove-definition":
    case "remove-vertex-collection":
    case "drop-collection":
      return describeRemoval(step);
    case "set-properties":
      return `For ${collection}, ${describeProperties(step.properties)}`;
    case "pause-validation":
      return `Pause the validation of ${collection} while its documents change`;
    case "migrate":
      return describeMigration(step.run ?? step.migration, step.undone);
    case "set-schema":
      if (step.resumes) return `Resume the validation of ${collection}`;
      if (!step.schema) return `Remove the validation of ${collection}`;
      return `${step.replaces ? "Change the validation of" : "Add validation to"} ${collection} (level ${step.schema.level})`;
    case "set-constraints":
      return `${step.constraints ? (step.previous ? "Change" : "Set") : "Remove"} the rules of ${collection}`;
    case "drop-index":
    case "create-index":
      return describeIndexStep(step);
  }
}
