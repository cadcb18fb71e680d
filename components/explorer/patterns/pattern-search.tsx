import Link from "next/link";
import type { ReactNode } from "react";
import { PatternButtons } from "@/components/patterns/saved/pattern-buttons";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useExplorer } from "../state/explorer-context";
import { runPattern } from "./run-pattern";
import { useGraphPatterns } from "./use-graph-patterns";

/** The saved patterns, as part of the explorer's search. */
export function PatternSearch({ onRun }: { onRun: () => void }): ReactNode {
  const explorer = useExplorer();
  const patterns = useGraphPatterns();
  return (
    <div className="flex flex-col gap-1">
      <div className="flex items-center justify-between text-xs">
        <h3 className="font-medium">Find by a pattern</h3>
        <Link
          className="link"
          prefetch={false}
          href={graphAddress(explorer.database, explorer.scope.graph, "patterns")}
        >
          Build one
        </Link>
      </div>
      {patterns.length > 0 && (
        <PatternButtons
          patterns={patterns}
          onChoose={(chosen) => {
            onRun();
            void runPattern(explorer, chosen);
          }}
        />
      )}
    </div>
  );
}
