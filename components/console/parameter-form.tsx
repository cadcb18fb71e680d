import type { ReactNode } from "react";
import { Field, Input, Textarea } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { byTypeAndName } from "@/lib/domain/catalogue/collections";
import {
  isCollectionParameter,
  readParameter,
  typeName,
  type TypedParameter,
} from "@/lib/domain/console/parameters";

interface ParameterFormProps {
  parameters: TypedParameter[];
  onChange: (parameter: TypedParameter) => void;
  /** A missing value is no fault until a run needs it. */
  showMissing: boolean;
}

function TypeChoice({
  parameter,
  onChange,
}: { parameter: TypedParameter } & Pick<ParameterFormProps, "onChange">): ReactNode {
  const { value } = readParameter({ ...parameter, asText: false });
  return (
    <select
      aria-label={`Type of ${parameter.name}`}
      value={parameter.asText ? "text" : "auto"}
      onChange={(event) => onChange({ ...parameter, asText: event.target.value === "text" })}
      className="field-sizing-content rounded bg-transparent text-xs text-muted hover:text-ink [&>option]:bg-raised"
    >
      <option value="auto">{value === undefined ? "Auto" : `Auto: ${typeName(value)}`}</option>
      <option value="text">Text</option>
    </select>
  );
}

export function ParameterForm({ parameters, onChange, showMissing }: ParameterFormProps): ReactNode {
  const { collections } = useDatabase();
  const names = collections.toSorted(byTypeAndName).map(({ name }) => name);
  return (
    <div className="flex min-h-0 flex-col gap-2.5">
      {parameters.map((parameter) => {
        const { name, text } = parameter;
        const isCollection = isCollectionParameter(name);
        const control = {
          value: text,
          className: "font-mono text-xs!",
          onChange: (event: { target: { value: string } }) =>
            onChange({ ...parameter, text: event.target.value }),
        };
        return (
          <Field
            key={name}
            label={<span className="font-mono">@{name}</span>}
            error={(showMissing || text.trim() !== "") && readParameter(parameter).problem}
            aside={!isCollection && <TypeChoice parameter={parameter} onChange={onChange} />}
            className="shrink-0"
          >
            {isCollection ? (
              <Input {...control} suggestions={names} placeholder="A collection" />
            ) : (
              <Textarea
                {...control}
                rows={1}
                placeholder="Text, a number or JSON"
                className={`${control.className} field-sizing-content max-h-40 resize-none py-[7px]!`}
              />
            )}
          </Field>
        );
      })}
    </div>
  );
}
