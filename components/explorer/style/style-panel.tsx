import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import { Button, IconButton, Menu, MenuItem } from "@/components/ui";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { EMPTY_CONDITION } from "@/lib/domain/filter/condition";
import { cycle, PALETTE } from "@/lib/domain/graph/style/collection-look";
import { isScaleOf } from "@/lib/domain/graph/style/color-scales";
import type { StyleRule } from "@/lib/domain/graph/style/graph-style";
import { Fold } from "../builder/fold";
import { useExplorer } from "../state/explorer-context";
import { useDrawing } from "../state/use-drawing";
import { useGraphStyle } from "../state/use-graph-style";
import { CollectionStyleForm } from "./collection-style-form";
import { RuleFields } from "./rule-fields";
import { WhoseStyle } from "./whose-style";

const NEW_RULES: [label: string, rule: StyleRule][] = [
  [
    "Mark what meets a condition",
    { kind: "when", on: "vertices", condition: EMPTY_CONDITION, color: cycle(PALETTE, 4) },
  ],
  ["Colour or size by an attribute", { kind: "attribute", on: "vertices", channel: "color", attribute: "" }],
  ["Colour or size by a measure", { kind: "measure", channel: "size", measure: "degree" }],
];

export function StylePanel(): ReactNode {
  const explorer = useExplorer();
  const { styleOf } = useDrawing();
  const [{ rules, scales = [] }, change] = useGraphStyle();
  const { vertexCollections, edgeCollections } = explorer.scope;
  return (
    <div className="flex flex-col">
      <WhoseStyle />
      <section aria-label="Rules" className="flex flex-col gap-1.5 p-3">
        <div className="flex items-center justify-between">
          <h3 className="font-medium">Rules</h3>
          <Menu
            align="end"
            trigger={
              <Button size="sm" icon={<Plus />}>
                Add a rule
              </Button>
            }
          >
            {NEW_RULES.map(([label, rule]) => (
              <MenuItem key={label} onSelect={() => change({ rules: [...rules, rule] })}>
                {label}
              </MenuItem>
            ))}
          </Menu>
        </div>
        {rules.length === 0 && (
          <p className="text-xs text-muted">
            A rule sets colour or size by an attribute or a measure, over the collections&apos; own look.
          </p>
        )}
        {rules.map((rule, index) => (
          <div key={index} className="flex gap-0.5 rounded-lg bg-subtle p-1.5 pr-0.5">
            <div className="flex min-w-0 flex-1 flex-col gap-1">
              <RuleFields rule={rule} onChange={(changed) => change({ rules: rules.with(index, changed) })} />
              {rule.kind === "attribute" && rule.channel === "color" && scales.some(isScaleOf(rule)) && (
                <Button
                  size="sm"
                  variant="ghost"
                  className="self-start"
                  title="Values keep their colours, whatever is drawn, until you press this."
                  onClick={() => change({ scales: scales.filter((scale) => !isScaleOf(rule)(scale)) })}
                >
                  Fit colours to what is drawn
                </Button>
              )}
            </div>
            <IconButton
              size="sm"
              label="Remove this rule"
              icon={<X />}
              onClick={() => change({ rules: rules.toSpliced(index, 1) })}
            />
          </div>
        ))}
      </section>
      {[...vertexCollections, ...edgeCollections].map((name) => (
        <Fold key={name} title={name} icon={<LookIcon {...styleOf(name)} />}>
          <CollectionStyleForm collection={name} />
        </Fold>
      ))}
    </div>
  );
}
