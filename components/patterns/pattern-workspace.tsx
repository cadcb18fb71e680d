import type { ReactNode } from "react";
import type { GraphAccess } from "@/lib/domain/patterns/model-steps";
import { parametersOf } from "@/lib/domain/patterns/parameters";
import type { Pattern } from "@/lib/domain/patterns/pattern";
import { Results } from "./results/results";
import { useAnswer } from "./results/use-answer";
import { Sentence } from "./sentence/sentence";
import { ParameterFields } from "./values/parameter-fields";

interface PatternWorkspaceProps {
  access: GraphAccess;
  pattern: Pattern;
  /** What it is saved as. */
  name?: string;
  onEdit: (pattern: Pattern) => void;
  onAdjust: (pattern: Pattern) => void;
}

/** The question above, and its answer below. */
export function PatternWorkspace({
  access,
  pattern,
  name,
  onEdit,
  onAdjust,
}: PatternWorkspaceProps): ReactNode {
  const live = useAnswer(access.graph.name, pattern);
  const { latest, isCurrent, isRunning, error } = live;
  const isWhole = isCurrent && !isRunning && !error && !latest?.answer.cut;
  return (
    <>
      <section aria-label="Pattern" className="max-h-1/2 shrink-0 overflow-y-auto border-b px-4 py-3">
        {name && <h2 className="truncate pb-1 font-semibold">{name}</h2>}
        <Sentence
          access={access}
          pattern={pattern}
          found={isWhole ? latest?.answer.found : undefined}
          onChange={onEdit}
        />
        {parametersOf(pattern).length > 0 && (
          <div
            role="group"
            aria-label="Parameters"
            className="mt-3 grid grid-cols-[repeat(auto-fill,15rem)] gap-3"
          >
            <ParameterFields pattern={pattern} onChange={onAdjust} />
          </div>
        )}
      </section>
      <Results
        access={access}
        pattern={pattern}
        live={live}
        onView={(view) => onAdjust({ ...pattern, view })}
      />
    </>
  );
}
