"use client";
import { useEffect, useMemo, useState, type ReactNode } from "react";
import { FailureState, LinkButton } from "@/components/ui";
import { warmUpCanvas } from "@/components/ui/canvas/warm-up";
import { useDatabase } from "@/components/ui/client";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { scopeOf, type Scope } from "@/lib/domain/explorer/scope";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { ExplorerScreen } from "./explorer-screen";
import { useAddress } from "./links/use-address";
import { changeScope } from "./state/change-scope";
import { Explorer } from "./state/explorer";
import { ExplorerContext } from "./state/explorer-context";
import { useFollowing } from "./state/use-following";

warmUpCanvas();

function ScopedExplorer({ database, scope }: { database: string; scope: Scope }): ReactNode {
  const [explorer] = useState(() => new Explorer(database, scope));
  useEffect(() => changeScope(explorer, scope), [explorer, scope]);
  // First, so that its marks are asked for before the first picture.
  useFollowing(explorer, scope);
  useAddress(explorer);
  const screen = useMemo(() => <ExplorerScreen />, []);
  return <ExplorerContext value={explorer}>{screen}</ExplorerContext>;
}

export function ExplorerPage({ name }: { name: string }): ReactNode {
  const { database, graphs, collections } = useDatabase();
  const graph: NamedGraph | undefined = graphs.find((candidate) => candidate.name === name);
  if (graph) return <ScopedExplorer key={name} database={database} scope={scopeOf(graph, collections)} />;
  return (
    <FailureState
      failure={{
        kind: "not-found",
        message: `There is no graph “${name}” in ${database}.`,
        advice: "It may have been dropped.",
      }}
      actions={<LinkButton href={databaseAddress(database)}>See the graphs that there are</LinkButton>}
    />
  );
}
