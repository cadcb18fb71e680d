import type { ReactNode } from "react";
import { ColorPicker } from "@/components/ui/collections/color-picker";
import { AttributeCoverage } from "@/components/ui/filter/attribute-coverage";
import { AttributeInput } from "@/components/ui/filter/attribute-input";
import { MEASURE_NAMES, MEASURES, type MeasureName } from "@/lib/domain/graph/measures/measure-names";
import type { StyleRule } from "@/lib/domain/graph/style/graph-style";
import { ChoiceSelect } from "../builder/choice-select";
import { GraphCondition } from "../builder/condition-list";
import { useExplorer } from "../state/explorer-context";
import { useKnownAttributes } from "../state/use-attributes";
import { SizeField } from "./size-field";

const CHANNELS = { color: "Colour", size: "Size" };
const MEASURE_LABELS = Object.fromEntries(
  MEASURE_NAMES.map((name) => [name, `by ${MEASURES[name].label}`]),
) as Record<MeasureName, string>;

export function RuleFields({
  rule,
  onChange,
}: {
  rule: StyleRule;
  onChange: (rule: StyleRule) => void;
}): ReactNode {
  const { vertexCollections, edgeCollections } = useExplorer().scope;
  const collections = rule.kind !== "measure" && rule.on === "edges" ? edgeCollections : vertexCollections;
  const known = useKnownAttributes(rule.kind === "attribute" ? collections : []);
  if (rule.kind === "when") {
    return (
      <>
        <ChoiceSelect
          aria-label="Applies to"
          labels={{ vertices: "Vertices where", edges: "Edges where" }}
          value={rule.on}
          onChange={(on) =>
            onChange({ ...rule, on, condition: { ...rule.condition, collection: undefined } })
          }
        />
        <GraphCondition
          collections={collections}
          condition={rule.condition}
          onChange={(condition) => onChange({ ...rule, condition })}
        />
        <AttributeCoverage collections={collections} />
        <div className="flex flex-col gap-2 p-1">
          <ColorPicker value={rule.color} onChange={(color) => onChange({ ...rule, color })} />
          <SizeField label="Size" value={rule.size} onChange={(size) => onChange({ ...rule, size })} />
        </div>
      </>
    );
  }
  return (
    <div className="grid grid-cols-[5.5rem_1fr] gap-1">
      <ChoiceSelect
        aria-label="Sets"
        labels={CHANNELS}
        value={rule.channel}
        onChange={(channel) => onChange({ ...rule, channel })}
      />
      {rule.kind === "measure" ? (
        <ChoiceSelect
          aria-label="By measure"
          labels={MEASURE_LABELS}
          value={rule.measure}
          onChange={(measure) => onChange({ ...rule, measure })}
        />
      ) : (
        <>
          <ChoiceSelect
            aria-label="Applies to"
            labels={{ vertices: "vertices by", edges: "edges by" }}
            value={rule.on}
            onChange={(on) => onChange({ ...rule, on })}
          />
          <AttributeInput
            aria-label="Attribute"
            className="col-span-2"
            known={[...known, { name: "_key", type: "text" }]}
            value={rule.attribute}
            onChange={(attribute) => onChange({ ...rule, attribute })}
          />
          <AttributeCoverage collections={collections} className="col-span-2" />
        </>
      )}
    </div>
  );
}
