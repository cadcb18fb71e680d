import { Columns3 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Checkbox, FailureNotice, Popover } from "@/components/ui";
import { useRead } from "@/components/ui/client";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import { CAPTION_ATTRIBUTES } from "@/lib/domain/changes/document";
import { pathLabel, valueAt } from "@/lib/domain/changes/edits";
import type { Cell, VertexRow } from "@/lib/domain/patterns/answer";
import { nameOfPart } from "@/lib/domain/patterns/describe-pattern";
import { childrenOf, isCounted, matchedNodes, stepTo, type Pattern } from "@/lib/domain/patterns/pattern";
import { DownloadButton, RowGrid, vertexColumn, type RowColumn } from "./row-grid";

export interface ViewProps<Row> {
  pattern: Pattern;
  rows: Row[];
  /** Puts the view's actions and content in their places. */
  frame: (actions: ReactNode, content: ReactNode) => ReactNode;
}

const FIRST_COLUMNS = 6;
const MAX_COLUMNS = 100;

/** The vertices at one node, with the attributes that were tested and the commonest others. */
export function VerticesView({
  pattern,
  node,
  rows,
  frame,
}: ViewProps<VertexRow> & { node: number }): ReactNode {
  const { collections, where } = pattern.nodes[node]!;
  const { attributes } = useAttributes(collections);
  const paths = new Map(
    [...where.map(({ condition }) => condition), ...attributes].map(({ path }) => [pathLabel(path), path]),
  );
  const [chosen, setChosen] = useState<string[]>();
  const usual = [...paths.keys()]
    .filter((name) => !CAPTION_ATTRIBUTES.includes(name))
    .slice(0, FIRST_COLUMNS);
  const shown = (chosen ?? usual).filter((name) => paths.has(name));
  const read = useRead(
    "explore/attributes",
    { ids: rows.map(({ id }) => id), attributes: shown.map((name) => paths.get(name)![0]!) },
    { keepPrevious: true, enabled: shown.length > 0 },
  );
  const documents = new Map(read.data?.map((document) => [document._id, document]));
  const counted = childrenOf(pattern, node).filter((child) => isCounted(stepTo(pattern, child)));
  const columns: RowColumn<VertexRow>[] = [
    vertexColumn(nameOfPart(pattern, { node }), (row) => row),
    ...counted.map((child) => ({
      label: `Count of ${nameOfPart(pattern, { node: child, edges: stepTo(pattern, child).counts === "edges" })}`,
      value: ({ counts }: VertexRow) => counts[child],
    })),
    ...shown.map((label) => ({
      label,
      value: ({ id }: VertexRow) => valueAt(documents.get(id), paths.get(label)!),
    })),
  ];
  const trigger = (
    <Button size="sm" variant="ghost" icon={<Columns3 />}>
      Columns
    </Button>
  );
  return frame(
    <>
      <Popover label="Columns" align="end" trigger={trigger} className="flex w-60 flex-col gap-1.5 p-3">
        {[...paths.keys()].map((name) => (
          <Checkbox
            key={name}
            label={name}
            checked={shown.includes(name)}
            disabled={shown.length >= MAX_COLUMNS && !shown.includes(name)}
            onChange={({ target }) =>
              setChosen(target.checked ? [...shown, name] : shown.filter((other) => other !== name))
            }
          />
        ))}
      </Popover>
      <DownloadButton rows={rows} columns={columns} />
    </>,
    <>
      <FailureNotice error={read.error} className="rounded-none px-4" />
      <RowGrid rows={rows} columns={columns} />
    </>,
  );
}

export function MatchesView({ pattern, rows, frame }: ViewProps<Cell[]>): ReactNode {
  const columns = matchedNodes(pattern).flatMap((node, place): RowColumn<Cell[]>[] => {
    const vertex = vertexColumn(nameOfPart(pattern, { node }), (row: Cell[]) => row[place]!);
    if (node === 0) return [vertex];
    const edges = nameOfPart(pattern, { node, edges: true });
    return [
      {
        label: stepTo(pattern, node).maxHops > 1 ? `Hops of ${edges}` : edges,
        value: (row) => row[place]!.via,
      },
      vertex,
    ];
  });
  return frame(<DownloadButton rows={rows} columns={columns} />, <RowGrid rows={rows} columns={columns} />);
}
