import { Plus, Waypoints, X } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import { Button, EmptyState, IconButton, LinkButton, Notice, Spinner } from "@/components/ui";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { traverse } from "./state/traverse";
import { useNewVertexDisabledReason } from "./use-graph";

const SLOW_MS = 500;

function NothingDrawn(): ReactNode {
  const explorer = useExplorer();
  const block = useNewVertexDisabledReason();
  const isUntouched = useExplorerState(
    ({ past, failure, draft, fitKey }) =>
      fitKey > 0 && past.length === 0 && !failure && draft.starts.length === 0,
  );
  const { graph, vertexCollections, whole } = explorer.scope;
  if (vertexCollections.length === 0) {
    const model = (
      <LinkButton href={graphAddress(explorer.database, graph, "model")}>Open the model</LinkButton>
    );
    return whole ? (
      <EmptyState icon={<Waypoints />} title="This graph has no collections yet" actions={model}>
        Draw its model first.
      </EmptyState>
    ) : (
      <EmptyState icon={<Waypoints />} title="You may read none of this graph's vertices">
        Ask an administrator for access to its collections.
      </EmptyState>
    );
  }
  if (!isUntouched)
    return (
      <EmptyState icon={<Waypoints />} title="Nothing is drawn">
        Find a vertex to start from in the box above.
      </EmptyState>
    );
  const add = (
    <Button
      variant="primary"
      icon={<Plus />}
      className="pointer-events-auto"
      disabledReason={block}
      onClick={() => explorer.set({ dialog: { kind: "vertex" } })}
    >
      Add the first vertex
    </Button>
  );
  return (
    <EmptyState icon={<Waypoints />} title="This graph has no vertices yet" actions={add}>
      Add some, then drag from one to another to connect them.
    </EmptyState>
  );
}

/** It waits a moment, as quick work needs no sign and would be slowed by painting one. */
function Working({ label }: { label: string }): ReactNode {
  const explorer = useExplorer();
  const [isSlow, setSlow] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setSlow(true), SLOW_MS);
    return () => clearTimeout(timer);
  }, []);
  if (!isSlow) return null;
  const cancel = (): void => {
    explorer.cancel();
    explorer.set({ notice: "Cancelled. The picture is as it was." });
  };
  return (
    <div className="floating flex items-center gap-2 py-1 pr-1 pl-3 text-muted">
      <Spinner /> {label}
      <Button size="sm" variant="ghost" onClick={cancel}>
        Cancel
      </Button>
    </div>
  );
}

/** What floats over the canvas: work under way, failures, notes, and what to do while it is empty. */
export function StageMessages(): ReactNode {
  const explorer = useExplorer();
  const working = useExplorerState((state) => state.working);
  const failure = useExplorerState((state) => state.failure);
  const notice = useExplorerState((state) => state.notice);
  const isEmpty = useExplorerState(({ scene }) => scene.graph.vertices.size === 0);
  const dismiss = (
    <IconButton
      size="sm"
      label="Dismiss"
      icon={<X />}
      onClick={() => explorer.set({ failure: undefined, notice: undefined })}
    />
  );
  const retry = failure?.kind === "unavailable" && isEmpty && (
    <Button size="sm" onClick={() => traverse(explorer)}>
      Try again
    </Button>
  );
  return (
    <>
      {isEmpty && !working && (
        <div className="pointer-events-none absolute inset-0 [&_a]:pointer-events-auto">
          <NothingDrawn />
        </div>
      )}
      <div
        aria-live="polite"
        className="pointer-events-none absolute inset-x-3 top-3 flex flex-col items-center gap-2 *:pointer-events-auto *:max-w-xl"
      >
        {working && <Working label={working} />}
        {failure && (
          <Notice
            tone="danger"
            className="shadow-float"
            action={
              <>
                {retry}
                {dismiss}
              </>
            }
          >
            {failure.message} <span className="text-muted">{failure.advice}</span>
          </Notice>
        )}
        {notice && (
          <Notice className="border shadow-float" action={dismiss}>
            {notice}
          </Notice>
        )}
      </div>
    </>
  );
}
