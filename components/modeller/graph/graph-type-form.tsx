import type { ReactNode } from "react";
import { Checkbox, Field, Input, Notice, Radio } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { refuse } from "@/lib/domain/failure/failure";
import { checkGraphSettings } from "@/lib/domain/model/check-graph-settings";
import {
  GRAPH_TYPE_WORDS,
  graphTypeDisabledReason,
  NO_EFFECT_ON_SINGLE_SERVER,
  SETTING_WORDS,
} from "@/lib/domain/model/graph-types";
import { GRAPH_TYPES, type GraphSettings, type GraphType } from "@/lib/domain/model/model";

const COUNTS = ["numberOfShards", "replicationFactor", "writeConcern"] as const;

/** A graph's type and its settings, as they are typed. */
interface TypeForm extends Record<(typeof COUNTS)[number] | "smartGraphAttribute", string> {
  type: GraphType;
  isDisjoint: boolean;
}

export const GENERAL_FORM: TypeForm = {
  type: "general",
  smartGraphAttribute: "",
  isDisjoint: false,
  numberOfShards: "",
  replicationFactor: "",
  writeConcern: "",
};
const USUAL_SHARDS = "3";

function takesCounts(type: GraphType, cluster: boolean): boolean {
  return type === "general" ? cluster : type !== "satellite";
}

export function typeFormOf(graph: GraphSettings): TypeForm {
  const { type, smartGraphAttribute = "", isDisjoint = false } = graph;
  const {
    numberOfShards = takesCounts(type, false) ? USUAL_SHARDS : "",
    replicationFactor = "",
    writeConcern = "",
  } = graph;
  return {
    type,
    smartGraphAttribute,
    isDisjoint,
    numberOfShards: `${numberOfShards}`,
    replicationFactor: `${replicationFactor}`,
    writeConcern: `${writeConcern}`,
  };
}

/** Refuses what is wrong, naming its field. */
export function settingsOf(name: string, form: TypeForm, cluster: boolean): GraphSettings {
  const { type, smartGraphAttribute, isDisjoint } = form;
  const counts = COUNTS.filter((field) => takesCounts(type, cluster) && form[field].trim() !== "").map(
    (field) => {
      if (!/^[1-9]\d{0,5}$/.test(form[field].trim()))
        refuse("invalid", "Enter a whole number, 1 or more.", { field });
      return [field, Number(form[field])];
    },
  );
  const graph: GraphSettings = {
    name,
    type,
    ...(type === "smart" && {
      smartGraphAttribute: smartGraphAttribute.trim(),
      ...(isDisjoint && { isDisjoint }),
    }),
    ...Object.fromEntries(counts),
  };
  const [fault] = checkGraphSettings(graph);
  if (fault) refuse("invalid", fault.message, { field: fault.path.join(".") });
  return graph;
}

interface GraphTypeFormProps {
  form: TypeForm;
  errorAt: (field: string) => string | undefined;
  onChange: (form: TypeForm) => void;
}

/** The settings that the form's type of graph has. */
export function TypeSettings({ form, errorAt, onChange }: GraphTypeFormProps): ReactNode {
  const { capabilities } = useDatabase();
  const { type, isDisjoint } = form;
  const input = (field: (typeof COUNTS)[number] | "smartGraphAttribute"): ReactNode => (
    <Field
      key={field}
      label={SETTING_WORDS[field].label}
      hint={SETTING_WORDS[field].meaning}
      error={errorAt(field)}
    >
      <Input
        value={form[field]}
        placeholder={field === "smartGraphAttribute" ? "" : "Default"}
        onChange={(event) => onChange({ ...form, [field]: event.target.value })}
      />
    </Field>
  );
  return (
    <>
      {type !== "general" && !capabilities.cluster && <Notice>{NO_EFFECT_ON_SINGLE_SERVER}</Notice>}
      {type === "smart" && (
        <div className="grid grid-cols-2 gap-3">
          {input("smartGraphAttribute")}
          <Checkbox
            className="pt-6"
            label={SETTING_WORDS.isDisjoint.label}
            hint={SETTING_WORDS.isDisjoint.meaning}
            checked={isDisjoint}
            onChange={() => onChange({ ...form, isDisjoint: !isDisjoint })}
          />
        </div>
      )}
      {takesCounts(type, capabilities.cluster) && (
        <div className="grid grid-cols-3 gap-3">{COUNTS.map(input)}</div>
      )}
    </>
  );
}

export function GraphTypeForm({ form, errorAt, onChange }: GraphTypeFormProps): ReactNode {
  const { capabilities } = useDatabase();
  const { type } = form;
  const choose = (chosen: GraphType): void =>
    onChange({
      ...form,
      type: chosen,
      numberOfShards: form.numberOfShards || (takesCounts(chosen, false) ? USUAL_SHARDS : ""),
    });
  return (
    <>
      <fieldset>
        <legend className="mb-1 text-xs font-medium">Type, which cannot be changed later</legend>
        <div className="grid grid-cols-2 gap-2">
          {GRAPH_TYPES.map((each) => {
            const { label, summary } = GRAPH_TYPE_WORDS[each];
            const block = graphTypeDisabledReason(each, capabilities);
            return (
              <Radio
                key={each}
                name="type"
                label={<span className="font-medium">{label}</span>}
                hint={block || summary}
                disabled={Boolean(block)}
                checked={type === each}
                onChange={() => choose(each)}
                className="card relative p-3 has-checked:border-accent [&_input]:z-10 [&_label]:after:absolute [&_label]:after:inset-0"
              />
            );
          })}
        </div>
      </fieldset>
      <TypeSettings form={form} errorAt={errorAt} onChange={onChange} />
      {takesCounts(type, false) && (
        <p className="text-xs text-muted">
          To make a vertex collection a satellite, tick that in its Settings when you draw it.
        </p>
      )}
    </>
  );
}
