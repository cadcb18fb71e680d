import { Command } from "cmdk";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import type { VertexSearch } from "@/components/search/use-vertex-search";
import { VertexMatch } from "@/components/search/vertex-match";
import { useDatabase } from "@/components/ui/client";
import { splitId } from "@/lib/domain/changes/document";
import { collectionsOf } from "@/lib/domain/model/live-state";
import { collectionAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { PaletteItem } from "./palette-item";

/** The server has ranked the vertices. They keep its order, below every command that matches. */
export function vertexScore(itemId: string): number | undefined {
  const place = /^Vertices (\d+) /.exec(itemId)?.[1];
  return place === undefined ? undefined : Number.EPSILON / (1 + Number(place));
}

/** A vertex opens in the explorer of its graph, the present one if it can, or else in its table. */
export function VertexGroup({ search, onChosen }: { search: VertexSearch; onChosen: () => void }): ReactNode {
  const { database, graphs } = useDatabase();
  const present = decodeURIComponent(useParams<{ graph?: string }>().graph ?? "");
  if (!search.state?.vertices.length) return null;

  function addressOf(id: string): string {
    const { collection, key } = splitId(id);
    const holding = graphs.filter((graph) => collectionsOf(graph).includes(collection));
    const graph = holding.find(({ name }) => name === present) ?? holding[0];
    return graph
      ? graphAddress(database, graph.name, "explore", { start: id })
      : collectionAddress(database, collection, { key });
  }

  return (
    <Command.Group
      value="Vertices"
      heading={<span className="section-title block px-2 pt-2 pb-1">Vertices</span>}
    >
      {search.vertices.map((vertex, place) => (
        <PaletteItem
          key={`${place} ${vertex._id}`}
          id={`Vertices ${place} ${vertex._id}`}
          href={addressOf(vertex._id)}
          onChosen={onChosen}
        >
          <VertexMatch vertex={vertex} text={search.text} />
        </PaletteItem>
      ))}
    </Command.Group>
  );
}
