import { useState, type ReactNode } from "react";
import { ask, FormDialog } from "@/components/ui";
import { describePattern } from "@/lib/domain/patterns/describe-pattern";
import { parametersOf } from "@/lib/domain/patterns/parameters";
import type { Pattern } from "@/lib/domain/patterns/pattern";
import { ParameterFields } from "../values/parameter-fields";

interface ParameterDialogProps {
  name: string;
  initial: Pattern;
  onAnswer: (pattern?: Pattern) => void;
}

function ParameterDialog({ name, initial, onAnswer }: ParameterDialogProps): ReactNode {
  const [pattern, setPattern] = useState(initial);
  const [wrong, setWrong] = useState<number[]>([]);
  return (
    <FormDialog
      title={name}
      description={`Finds ${describePattern(pattern)}.`}
      submitLabel="Find"
      disabledReason={wrong.length > 0 && "Correct the values first."}
      onSubmit={() => onAnswer(pattern)}
      onClose={() => onAnswer()}
    >
      <ParameterFields
        pattern={pattern}
        onChange={setPattern}
        onValidity={(place, isValid) =>
          setWrong([...wrong.filter((other) => other !== place), ...(isValid ? [] : [place])])
        }
      />
    </FormDialog>
  );
}

/** The pattern with the values that it asks for. Undefined if the user gives up. */
export async function askParameters(name: string, pattern: Pattern): Promise<Pattern | undefined> {
  if (parametersOf(pattern).length === 0) return pattern;
  return ask((answer) => <ParameterDialog name={name} initial={pattern} onAnswer={answer} />);
}
