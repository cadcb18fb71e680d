import { useState, type ReactNode } from "react";
import { VertexPicker } from "@/components/editor/picker/vertex-picker";
import { Field, Options, Select, Textarea } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { TypeMenu } from "@/components/ui/documents/type-menu";
import { ValueInput } from "@/components/ui/documents/value-input";
import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import { allowedAt, definitionFor } from "@/lib/domain/changes/definitions";
import { END_ATTRIBUTES } from "@/lib/domain/changes/document";
import { pathLabel } from "@/lib/domain/changes/edits";
import { parseField, type FieldValue } from "@/lib/domain/changes/field-value";
import type { HealthFinding } from "@/lib/domain/curation/health-report";
import type { DataRepair, RepairOf } from "@/lib/domain/curation/repair";
import { formTemplate } from "@/lib/domain/editor/form-template";
import { isJsonObject } from "@/lib/domain/json/exact-json";

interface ChoiceProps<Kind extends DataRepair["kind"] = DataRepair["kind"]> {
  initial: RepairOf<Kind>;
  finding: HealthFinding;
  /** Undefined while a choice is missing or unreadable. */
  onChange: (repair: DataRepair | undefined) => void;
}

export function needsChoice({ kind }: DataRepair): boolean {
  return kind === "repoint" || kind === "set-attribute";
}

function useDefinition(collection: string): EdgeDefinition {
  return definitionFor(useDatabase().graphs, collection) ?? { collection, from: [], to: [] };
}

function PrefixChoices({ initial, onChange }: ChoiceProps<"replace-prefix">): ReactNode {
  const definition = useDefinition(initial.collection);
  const [prefixes, setPrefixes] = useState(initial.prefixes);
  function choose(next: typeof prefixes): void {
    setPrefixes(next);
    onChange({ ...initial, prefixes: next });
  }
  return (
    <div className="flex gap-3">
      {END_ATTRIBUTES.filter((end) => initial.scope[end] !== undefined).map((end) => (
        <Field key={end} className="flex-1" label={`In ${end}, replace ${initial.scope[end]}/ with`}>
          <Select
            value={prefixes[end]}
            onChange={({ target }) => choose({ ...prefixes, [end]: target.value })}
          >
            <Options of={allowedAt(definition, end).map((name) => [name, `${name}/`])} />
          </Select>
        </Field>
      ))}
    </div>
  );
}

function TargetChoices({ initial, finding, onChange }: ChoiceProps<"repoint">): ReactNode {
  const { from, to } = useDefinition(initial.collection);
  const missingIds = [...new Set(finding.examples.flatMap(({ missing = [] }) => missing))];
  const [repair, setRepair] = useState({ ...initial, missing: missingIds[0] });
  function choose(next: typeof repair): void {
    setRepair(next);
    onChange(next.target ? next : undefined);
  }
  return (
    <div className="flex gap-3">
      <Field label="In place of" className="flex-1">
        <Select
          value={repair.missing ?? ""}
          onChange={({ target }) => choose({ ...repair, missing: target.value || undefined })}
        >
          <Options of={missingIds} />
          <option value="">Every missing vertex</option>
        </Select>
      </Field>
      <Field label="Use this vertex" className="flex-1">
        <VertexPicker
          collections={[...new Set([...from, ...to])]}
          value={repair.target || undefined}
          onPick={({ _id }) => choose({ ...repair, target: _id })}
        />
      </Field>
    </div>
  );
}

function AttributeChoices({ initial, onChange }: ChoiceProps<"create-vertices">): ReactNode {
  const [problem, setProblem] = useState<string>();
  function read(text: string): void {
    const parsed = parseField({ type: "object", text: text.trim() || "{}" });
    setProblem(parsed.problem);
    onChange(isJsonObject(parsed.value) ? { ...initial, attributes: parsed.value } : undefined);
  }
  return (
    <Field
      label="Attributes of each new vertex"
      hint="Optional, as JSON. Each gets the key that its edges name."
      error={problem}
    >
      <Textarea
        rows={2}
        className="font-mono text-xs"
        placeholder='{"name": "Unknown"}'
        onChange={({ target }) => read(target.value)}
      />
    </Field>
  );
}

function ValueChoices({ initial, onChange }: ChoiceProps<"set-attribute">): ReactNode {
  const shape = useRead("documents/shape", { collection: initial.collection }).data;
  const offered = shape ? formTemplate(shape, false) : [];
  const [typed, setTyped] = useState(new Map<number, FieldValue>());
  function enter(place: number, field: FieldValue): void {
    const next = new Map(typed).set(place, field);
    setTyped(next);
    const values = initial.values.flatMap(({ path }, index) => {
      const value = next.has(index) ? parseField(next.get(index)!).value : undefined;
      return value === undefined ? [] : [{ path, value }];
    });
    onChange(values.length === next.size ? { ...initial, values } : undefined);
  }
  return initial.values.map(({ path }, place) => {
    const name = pathLabel(path);
    const type = offered.find((one) => path.length === 1 && one.name === path[0])?.type ?? "text";
    const field = typed.get(place) ?? { type, text: "" };
    const set = (value: FieldValue): void => enter(place, value);
    return (
      <Field
        key={name}
        label={name}
        error={typed.has(place) && parseField(field).problem}
        hint="Every document that lacks it gets this value."
        aside={<TypeMenu value={field} of={name} onChange={set} />}
      >
        <ValueInput absent={typed.has(place) ? undefined : "Not chosen yet"} value={field} onChange={set} />
      </Field>
    );
  });
}

/** What the user decides about a repair, if anything. */
export function RepairChoices({ initial, ...rest }: ChoiceProps): ReactNode {
  if (initial.kind === "replace-prefix") return <PrefixChoices initial={initial} {...rest} />;
  if (initial.kind === "repoint") return <TargetChoices initial={initial} {...rest} />;
  if (initial.kind === "create-vertices") return <AttributeChoices initial={initial} {...rest} />;
  return initial.kind === "set-attribute" && <ValueChoices initial={initial} {...rest} />;
}
