import { useEffect, useMemo, useState, type ReactNode } from "react";
import { pictureOf } from "@/lib/domain/graph/drawing/picture-of";
import type { Positions } from "@/lib/domain/graph/layout/geometry";
import { EMPTY_GRAPH, rowsOfDocuments, withRows, type Graph } from "@/lib/domain/graph/scene/graph";
import type { JsonObject } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import { useCollectionLook } from "../collections/use-collection-look";
import { Loading } from "../spinner";
import { toastFailure } from "../toast";
import { Canvas } from "./canvas";
import { runLayout } from "./run-layout";

interface DocumentGraphProps {
  /** Both lists are compared by identity. An edge's end that is not among the vertices is drawn by its key. */
  vertices: JsonObject[];
  edges: JsonObject[];
  /** Colours, by id, that stand in for the collections' own. */
  colors?: Map<string, string>;
  onSelect?: (id: string | undefined) => void;
}

function graphOf(vertices: JsonObject[], edges: JsonObject[]): Graph {
  const rows = rowsOfDocuments(vertices, edges);
  const ends = rows.edges.flatMap(([, ...ids]) => ids.map((id): [string, null] => [id, null]));
  return withRows(EMPTY_GRAPH, { ...rows, vertices: [...ends, ...rows.vertices] });
}

/** Documents, laid out and drawn as the explorer draws them, to look at only. */
export function DocumentGraph({ vertices, edges, colors, onSelect }: DocumentGraphProps): ReactNode {
  const styleOf = useCollectionLook();
  const graph = useMemo(() => graphOf(vertices, edges), [vertices, edges]);
  const picture = useMemo(() => {
    const documents = new Map(edges.map((edge) => [String(edge._id), edge]));
    return pictureOf(graph, {
      styleOf,
      documents,
      effects: colors && { colors, sizes: new Map(), keys: [] },
    });
  }, [graph, edges, styleOf, colors]);
  const [placed, setPlaced] = useState<{ graph: Graph; positions: Positions }>();
  const [selection, setSelection] = useState<ReadonlySet<string>>();

  useEffect(() => {
    const left = new AbortController();
    runLayout(graph, {}, left.signal).then((positions) => setPlaced({ graph, positions }), toastFailure);
    return () => left.abort();
  }, [graph]);

  if (placed?.graph !== graph) return <Loading label="Laying out…" />;
  return (
    <Canvas
      label={`A graph of ${countOf(graph.vertices.size, "vertex", "vertices")} and ${countOf(graph.edges.size, "edge")}`}
      picture={picture}
      positions={placed.positions}
      selection={selection}
      fitKey={graph}
      onSelect={(ids) => {
        setSelection(new Set(ids));
        onSelect?.(ids.at(-1));
      }}
      onMove={(moved) => setPlaced({ graph, positions: new Map([...placed.positions, ...moved]) })}
    />
  );
}
