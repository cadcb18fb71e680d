import { useMutation } from "@tanstack/react-query";
import { Compass } from "lucide-react";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button, Menu, MenuItem, MenuLabel, toast, toastFailure } from "@/components/ui";
import { callRoute, useDatabase } from "@/components/ui/client";
import { bestGraphsFor } from "@/lib/domain/console/handover";
import { refuse } from "@/lib/domain/failure/failure";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { describeOmissions } from "./describe-omissions";
import { useHandover } from "./use-handover";

/** Sends these documents to the explorer of the graph that they belong to, and asks which if several do. */
export function ExploreButton({ ids, children }: { ids: string[]; children: string }): ReactNode {
  const { database, graphs } = useDatabase();
  const router = useRouter();
  const [, hand] = useHandover();
  const send = useMutation({
    async mutationFn(graph: string) {
      const found = await callRoute(database, "console/graph", { ids });
      const omissions = describeOmissions(found);
      if (found.vertices.length === 0)
        refuse("not-found", "There is nothing to draw.", { advice: omissions });
      if (omissions) toast.warning(omissions);
      hand({ vertexIds: found.vertices.map(({ _id }) => _id), edgeIds: found.edges.map(({ _id }) => _id) });
      router.push(graphAddress(database, graph, "explore", { from: "console" }));
    },
    onError: toastFailure,
  });
  const [first, ...others] = bestGraphsFor(ids, graphs).map(({ name }) => name);
  const look = { variant: "ghost", icon: <Compass />, busy: send.isPending, children } as const;
  if (first && others.length > 0) {
    return (
      <Menu align="end" trigger={<Button {...look} />}>
        <MenuLabel>In the graph</MenuLabel>
        {[first, ...others].map((name) => (
          <MenuItem key={name} onSelect={() => send.mutate(name)}>
            {name}
          </MenuItem>
        ))}
      </Menu>
    );
  }
  const reason =
    ids.length === 0 ? "There is no vertex or edge in this." : "These documents are in no named graph.";
  return <Button {...look} disabledReason={!first && reason} onClick={() => send.mutate(first!)} />;
}
