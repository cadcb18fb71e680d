import type { PlanNode } from "../plan/plan";
import { type NodeProfile, ROW, type Stage } from "./run";

/** The stage, with its rows and the time that it takes to give them written to `profiles`. */
export function measured(stage: Stage, node: PlanNode, profiles: Map<PlanNode, NodeProfile>): Stage {
  const profile = { calls: 0, items: 0, runtime: 0 };
  profiles.set(node, profile);
  return function* (input) {
    profile.calls++;
    let resumed = performance.now();
    for (const signal of stage(input)) {
      if (signal === ROW) {
        profile.items++;
        profile.runtime += (performance.now() - resumed) / 1000;
      }
      yield signal;
      // The clock runs on through a pause, which is where SLEEP waits.
      if (signal === ROW) resumed = performance.now();
    }
    profile.runtime += (performance.now() - resumed) / 1000;
  };
}
