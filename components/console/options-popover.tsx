import { SlidersHorizontal } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, Button, Checkbox, Field, Input, Notice, Popover } from "@/components/ui";
import { NO_OPTIONS, readOptions, type TypedOptions } from "@/lib/domain/console/query-options";

interface OptionsPopoverProps {
  options: TypedOptions;
  onChange: (options: TypedOptions) => void;
  open: boolean;
  onOpenChange: (open: boolean) => void;
}

export function OptionsPopover({ options, onChange, ...state }: OptionsPopoverProps): ReactNode {
  const { problem } = readOptions(options);
  const count = Object.values(options).filter(Boolean).length;
  const textField = (name: "seconds" | "mebibytes" | "rules", placeholder: string): ReactNode => (
    <Input
      value={options[name]}
      placeholder={placeholder}
      onChange={({ target }) => onChange({ ...options, [name]: target.value })}
    />
  );
  const checkbox = (name: "fullCount" | "failOnWarning", label: string): ReactNode => (
    <Checkbox
      label={label}
      checked={options[name]}
      onChange={({ target }) => onChange({ ...options, [name]: target.checked })}
    />
  );
  return (
    <Popover
      label="Query options"
      align="end"
      className="flex w-84 flex-col gap-3 p-3"
      {...state}
      trigger={
        <Button variant="ghost" icon={<SlidersHorizontal />}>
          Options {count > 0 && <Badge tone={problem ? "danger" : "accent"}>{count}</Badge>}
        </Button>
      }
    >
      <div className="grid grid-cols-2 gap-2">
        <Field label="Time limit (seconds)">{textField("seconds", "Server default")}</Field>
        <Field label="Memory limit (MiB)">{textField("mebibytes", "Server default")}</Field>
      </div>
      <Field
        label="Optimizer rules"
        hint="A minus turns a rule off and a plus on. “all” stands for every rule."
      >
        {textField("rules", "-all +use-indexes")}
      </Field>
      {checkbox("fullCount", "Count the rows before the last LIMIT")}
      {checkbox("failOnWarning", "Fail on a warning")}
      {problem && <Notice tone="danger">{problem}</Notice>}
      <div className="flex items-center justify-between text-xs text-muted">
        These apply to this tab.
        <Button size="sm" className="text-ink" disabled={count === 0} onClick={() => onChange(NO_OPTIONS)}>
          Reset
        </Button>
      </div>
    </Popover>
  );
}
