import { Compass } from "lucide-react";
import dynamic from "next/dynamic";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { useHandover } from "@/components/console/result/use-handover";
import { Button, Loading } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import type { GraphRows } from "@/lib/domain/graph/scene/graph";
import { graphAddress } from "@/lib/domain/urls/addresses";
import type { ViewProps } from "./rows-views";

// The canvas is large, and most questions are answered by rows.
const DrawnMatches = dynamic(() => import("./drawn-matches").then((module) => module.DrawnMatches), {
  loading: () => <Loading />,
});

export function PictureView({
  graph,
  rows,
  frame,
}: Pick<ViewProps<never>, "frame"> & { graph: string; rows: GraphRows }): ReactNode {
  const { database } = useDatabase();
  const router = useRouter();
  const [, hand] = useHandover();
  function explore(): void {
    hand({ vertexIds: rows.vertices.map(([id]) => id), edgeIds: rows.edges.map(([id]) => id) });
    router.push(graphAddress(database, graph, "explore", { from: "console" }));
  }
  return frame(
    <Button size="sm" variant="ghost" icon={<Compass />} onClick={explore}>
      Open in explorer
    </Button>,
    <DrawnMatches rows={rows} />,
  );
}
