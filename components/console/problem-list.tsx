import { CircleAlert, Lightbulb } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "@/components/ui";
import type { QueryProblem } from "@/lib/domain/console/language/problem";
import { AqlText } from "./editor/aql-text";

const MAX_LISTED = 20;

interface ProblemListProps {
  text: string;
  problems: QueryProblem[];
  onShow: (problem: QueryProblem) => void;
  onMend: (problem: QueryProblem) => void;
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `Line ${lines.length}, column ${lines.at(-1)!.length + 1}`;
}

export function ProblemList({ text, problems, onShow, onMend }: ProblemListProps): ReactNode {
  return (
    <ul
      aria-label="Problems"
      aria-live="polite"
      className="max-h-24 shrink-0 overflow-y-auto bg-frame not-empty:border-t"
    >
      {problems.slice(0, MAX_LISTED).map((problem) => (
        <li key={`${problem.from} ${problem.message}`} className="flex items-start gap-2 px-4 py-1.5">
          {problem.severity === "error" ? (
            <CircleAlert aria-label="Error" className="mt-0.5 text-danger-ink" />
          ) : (
            <Lightbulb aria-label="Hint" className="mt-0.5 text-warning-ink" />
          )}
          <p className="min-w-0 flex-1 wrap-anywhere">
            {problem.message} {problem.example && <AqlText text={problem.example} />}
          </p>
          {problem.replacement && (
            <Button size="sm" className="-my-1" onClick={() => onMend(problem)}>
              Use it
            </Button>
          )}
          <button type="button" className="link mt-0.5 shrink-0 text-xs" onClick={() => onShow(problem)}>
            {placeOf(text, problem.from)}
          </button>
        </li>
      ))}
    </ul>
  );
}
