import { RadioGroup } from "radix-ui";
import type { ReactNode } from "react";
import { WHOLE_MEASURE_NAMES, WHOLE_MEASURES, type WholeMeasureName } from "@/lib/domain/analysis/analysis";

interface QuestionPickerProps {
  value: WholeMeasureName | undefined;
  onChange: (measure: WholeMeasureName) => void;
}

export function QuestionPicker({ value, onChange }: QuestionPickerProps): ReactNode {
  return (
    <RadioGroup.Root
      aria-label="Measure"
      value={value ?? ""}
      onValueChange={(measure) => onChange(measure as WholeMeasureName)}
      className="grid grid-cols-2 gap-2 md:grid-cols-3"
    >
      {WHOLE_MEASURE_NAMES.map((name) => (
        <RadioGroup.Item
          key={name}
          value={name}
          className="card px-3 py-2 text-left hover:bg-subtle aria-checked:border-accent aria-checked:bg-accent-soft"
        >
          <span className="block font-medium">{WHOLE_MEASURES[name].question}</span>{" "}
          <span className="text-xs text-muted">{WHOLE_MEASURES[name].label}</span>
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  );
}
