import { Circle, Palette } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { Button, Field, Options, Progress, Select } from "@/components/ui";
import { groupBy } from "@/lib/domain/collections/group-by";
import {
  formatMeasure,
  MEASURE_NAMES,
  MEASURES,
  type MeasureName,
} from "@/lib/domain/graph/measures/measure-names";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { DrawnLabel } from "./builder/drawn-label";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { goTo, select } from "./state/select";
import { useDrawing } from "./state/use-drawing";
import { useGraphStyle } from "./state/use-graph-style";

const LISTED = 15;
const ROW = "flex w-full items-center justify-between gap-3 rounded-md px-1.5 py-1 hover:bg-subtle";

function Ranking({ name, values }: { name: MeasureName; values: ReadonlyMap<string, number> }): ReactNode {
  const explorer = useExplorer();
  const { label, groups } = MEASURES[name];
  const highest = useMemo(
    () => [...values].sort((a, b) => (groups ? a[1] - b[1] : b[1] - a[1])),
    [values, groups],
  );
  const rows = groups
    ? [...groupBy(highest, ([, group]) => group)].slice(0, LISTED).map(([group, members]) => (
        <button
          key={group}
          type="button"
          className={ROW}
          onClick={() =>
            select(
              explorer,
              members.map(([id]) => id),
              true,
            )
          }
        >
          <span>Group {group}</span>{" "}
          <span className="text-muted">{countOf(members.length, "vertex", "vertices")}</span>
        </button>
      ))
    : highest.slice(0, LISTED).map(([id, value]) => (
        <button key={id} type="button" className={ROW} onClick={() => goTo(explorer, id, true)}>
          <DrawnLabel id={id} /> <span className="text-muted">{formatMeasure(value)}</span>
        </button>
      ));
  return (
    <div>
      <h3 className="section-title mb-1">{groups ? "Largest" : "Highest"}, as drawn</h3>
      <ol aria-label={label} className="-mx-1.5 tabular-nums">
        {rows.map((row) => (
          <li key={row.key}>{row}</li>
        ))}
      </ol>
    </div>
  );
}

function ShowAs({ measure }: { measure: MeasureName }): ReactNode {
  const [{ rules }, change] = useGraphStyle();
  const toggle = (channel: "color" | "size", label: string, icon: ReactNode): ReactNode => {
    const isOn = rules.some(
      (rule) => rule.kind === "measure" && rule.channel === channel && rule.measure === measure,
    );
    const others = rules.filter((rule) => rule.kind !== "measure" || rule.channel !== channel);
    return (
      <Button
        size="sm"
        variant="ghost"
        className="border"
        icon={icon}
        aria-pressed={isOn}
        onClick={() => change({ rules: isOn ? others : [...others, { kind: "measure", channel, measure }] })}
      >
        {label}
      </Button>
    );
  };
  return (
    <div className="flex gap-1.5">
      {toggle("color", "Show as colour", <Palette />)}
      {!MEASURES[measure].groups && toggle("size", "Show as size", <Circle />)}
    </div>
  );
}

export function MeasurePanel(): ReactNode {
  const explorer = useExplorer();
  const asked = useExplorerState((state) => state.measures);
  const size = useExplorerState(({ scene }) => scene.graph.vertices.size);
  const { measures } = useDrawing();
  const [name] = asked;
  const measured = name && measures[name];
  const choose = (next: MeasureName | ""): void =>
    explorer.set({
      measures: next ? [next, ...asked.filter((other) => other !== next && measures[other])] : [],
    });
  return (
    <div className="flex flex-col gap-4 p-3">
      <p className="text-muted">
        Measured on what is drawn ({countOf(size, "vertex", "vertices")}), not on the whole graph.
      </p>
      <Field label="Measure" hint={name && MEASURES[name].meaning}>
        <Select value={name ?? ""} onChange={({ target }) => choose(target.value as MeasureName | "")}>
          <option value="">None</option>
          <Options of={MEASURE_NAMES.map((value) => [value, MEASURES[value].label])} />
        </Select>
      </Field>
      {name && <ShowAs measure={name} />}
      {name && !measured && <Progress label="Measuring…" onCancel={() => choose("")} />}
      {measured && measured.summary.length > 0 && (
        <dl className="flex gap-2">
          {measured.summary.map(([label, value]) => (
            <div key={label} className="card flex-1 px-3 py-2">
              <dt className="text-xs text-muted">{label}</dt>
              <dd className="text-base font-semibold">{formatNumber(value)}</dd>
            </div>
          ))}
        </dl>
      )}
      {name && measured && <Ranking name={name} values={measured.values} />}
    </div>
  );
}
