import { User, Users } from "lucide-react";
import type { ReactNode } from "react";
import { describePattern } from "@/lib/domain/patterns/describe-pattern";
import type { Pattern } from "@/lib/domain/patterns/pattern";
import type { PatternName } from "@/lib/domain/patterns/saved-pattern";

export type NamedPattern = PatternName & { pattern: Pattern };

interface PatternButtonsProps {
  patterns: NamedPattern[];
  onChoose: (chosen: NamedPattern) => void;
}

/** Saved patterns to run, each with what it finds. */
export function PatternButtons({ patterns, onChoose }: PatternButtonsProps): ReactNode {
  return (
    <ul aria-label="Saved patterns" className="-mx-2 max-h-64 shrink-0 overflow-y-auto">
      {patterns.map((one) => (
        <li key={`${one.scope} ${one.name}`}>
          <button
            type="button"
            title={describePattern(one.pattern)}
            onClick={() => onChoose(one)}
            className="flex w-full items-center gap-2.5 rounded-md px-2 py-1.5 text-left -outline-offset-2 hover:bg-subtle [&>svg]:text-muted"
          >
            {one.scope === "team" ? <Users aria-hidden /> : <User aria-hidden />}
            <span className="min-w-0">
              <span className="block truncate font-medium">{one.name}</span>{" "}
              <span className="block truncate text-xs text-muted">{describePattern(one.pattern)}</span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}
