import { useMemo, useState, type ReactNode } from "react";
import { Checkbox, Tabs } from "@/components/ui";
import { ValueText } from "@/components/ui/documents/value-text";
import { DataGrid } from "@/components/ui/grid/data-grid";
import type { GridColumn } from "@/components/ui/grid/grid-column";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { numberOf, textOf } from "@/lib/domain/filter/dotted-attribute";
import { formatMeasure, MEASURE_NAMES, MEASURES } from "@/lib/domain/graph/measures/measure-names";
import { collectionOf } from "@/lib/domain/graph/scene/graph";
import { getAttribute, type Json } from "@/lib/domain/json/exact-json";
import { formatNumber } from "@/lib/domain/text/format";
import { DrawnLabel, nameOf } from "./builder/drawn-label";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { goTo, select } from "./state/select";
import { useDrawnDocuments, useKnownAttributes } from "./state/use-attributes";
import { useDrawing } from "./state/use-drawing";

type Kind = "vertices" | "edges";
type Column = GridColumn<string> & { valueOf: (id: string) => Json };

const MAX_ATTRIBUTE_COLUMNS = 12;
const collator = new Intl.Collator("en", { numeric: true });

function compare(a: Json, b: Json): number {
  const [x, y] = [numberOf(a), numberOf(b)];
  return x !== undefined && y !== undefined ? x - y : collator.compare(textOf(a), textOf(b));
}

function useColumns(kind: Kind): Column[] {
  const graph = useExplorerState(({ scene }) => scene.graph);
  const { measures } = useDrawing();
  const collections = useMemo(() => [...new Set([...graph[kind].keys()].map(collectionOf))], [graph, kind]);
  const names = useKnownAttributes(collections)
    .filter(({ path }) => path.length === 1)
    .map(({ name }) => name)
    .filter((name) => kind === "edges" || !CAPTION_ATTRIBUTES.includes(name))
    .slice(0, MAX_ATTRIBUTE_COLUMNS);
  const documents = useDrawnDocuments(kind, names);
  const measured = (kind === "vertices" ? MEASURE_NAMES : []).flatMap((name): Column[] => {
    const values = measures[name]?.values;
    const valueOf = (id: string): number => values?.get(id) ?? 0;
    return values
      ? [
          {
            id: `measure ${name}`,
            label: `${MEASURES[name].label}, as drawn`,
            alignEnd: true,
            valueOf,
            cell: (id) => formatMeasure(valueOf(id)),
          },
        ]
      : [];
  });
  return [
    {
      id: "name",
      label: kind === "vertices" ? "Vertex" : "Edge",
      width: kind === "vertices" ? 220 : 320,
      valueOf: (id) => nameOf(graph, id),
      cell: (id) => <DrawnLabel id={id} />,
    },
    {
      id: "id",
      label: "_id",
      width: 190,
      valueOf: (id) => id,
      cell: (id) => <span className="text-muted">{id}</span>,
    },
    ...measured,
    ...names.map((name): Column => {
      const read = (id: string): Json | undefined => getAttribute(documents.get(id) ?? {}, name);
      return {
        id: `attribute ${name}`,
        label: name,
        width: 130,
        valueOf: (id) => read(id) ?? null,
        cell: (id) => read(id) !== undefined && <ValueText value={read(id)} />,
      };
    }),
  ];
}

function Rows({ kind, onlySelected }: { kind: Kind; onlySelected: boolean }): ReactNode {
  const explorer = useExplorer();
  const drawn = useExplorerState(({ scene }) => scene.graph[kind]);
  const selection = useExplorerState((state) => state.selection);
  const [sort, setSort] = useState<{ id: string; sign: number }>();
  const columns = useColumns(kind);
  const rows = [...drawn.keys()].filter((id) => !onlySelected || selection.has(id));
  const sorted = columns.find(({ id }) => id === sort?.id);
  if (sort && sorted) {
    const values = new Map(rows.map((id) => [id, sorted.valueOf(id)]));
    rows.sort((a, b) => sort.sign * compare(values.get(a) ?? null, values.get(b) ?? null));
  }
  return (
    <DataGrid
      label={`Drawn ${kind}`}
      rows={rows}
      rowKey={(id) => id}
      columns={columns.map((column) => ({
        ...column,
        sorted: column === sorted ? (sort?.sign === 1 ? "ascending" : "descending") : undefined,
        onSort: () => setSort({ id: column.id, sign: column === sorted && sort?.sign === 1 ? -1 : 1 }),
      }))}
      openKey={selection.size === 1 ? [...selection][0] : undefined}
      onOpen={(id) => goTo(explorer, id)}
      selection={{ keys: selection, onChange: (ids) => select(explorer, ids) }}
    />
  );
}

/** What is drawn, as rows that share the canvas's selection. */
export function DrawnTable(): ReactNode {
  const graph = useExplorerState(({ scene }) => scene.graph);
  const [kind, setKind] = useState<Kind>("vertices");
  const [onlySelected, setOnlySelected] = useState(false);
  const tab = (value: Kind, name: string): { value: Kind; label: ReactNode } => ({
    value,
    label: (
      <>
        {name} <span className="font-normal text-muted tabular-nums">{formatNumber(graph[value].size)}</span>
      </>
    ),
  });
  return (
    <Tabs
      label="What is drawn"
      tabs={[tab("vertices", "Vertices"), tab("edges", "Edges")]}
      value={kind}
      onChange={setKind}
      aside={
        <Checkbox
          label="Only selected"
          checked={onlySelected}
          onChange={({ target }) => setOnlySelected(target.checked)}
        />
      }
    >
      <Rows key={kind} kind={kind} onlySelected={onlySelected} />
    </Tabs>
  );
}
