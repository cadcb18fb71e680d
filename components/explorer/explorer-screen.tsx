import { Network, Plus } from "lucide-react";
import { useMemo, useState, type ReactNode } from "react";
import { Button, Tabs, usePageCommands } from "@/components/ui";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { Workspace } from "@/components/ui/workspace";
import { TraversePanel } from "./builder/traverse-panel";
import { ExportButton } from "./export-button";
import { Later, useLoadLaterParts } from "./later";
import { CopyLink } from "./links/copy-link";
import { useKeepPicture } from "./links/use-keep-picture";
import { ViewsPopover } from "./links/views-popover";
import { Stage } from "./stage";
import { layOut } from "./state/arrange";
import type { Panel } from "./state/explorer";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { openPanel } from "./state/select";
import { DrawingContext, useComputedDrawing } from "./state/use-drawing";
import { StatusBar } from "./status-bar";
import { Toolbar } from "./toolbar";
import { useCanvasShortcuts } from "./use-canvas-shortcuts";
import { useNewVertexDisabledReason } from "./use-graph";
import { useHiddenNeighbours } from "./use-hidden-neighbours";

const PANELS: { value: Panel; label: string }[] = [
  { value: "details", label: "Details" },
  { value: "facets", label: "Facets" },
  { value: "traverse", label: "Traverse" },
  { value: "style", label: "Style" },
  { value: "measure", label: "Measures" },
];

/** In a narrow window its button shows only the icon, which leaves room for the graph's name. */
function Shrinking({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <span
      title={title}
      className="flex max-[1440px]:*:gap-0! max-[1440px]:*:px-2! max-[1440px]:*:text-[0px]!"
    >
      {children}
    </span>
  );
}

function Header(): ReactNode {
  const explorer = useExplorer();
  const block = useNewVertexDisabledReason();
  const newVertex = (): void => explorer.set({ dialog: { kind: "vertex" } });
  useCanvasShortcuts();
  useKeepPicture();
  usePageCommands([{ label: "Lay out afresh", icon: <Network />, run: () => layOut(explorer, "force") }]);
  const actions = (
    <>
      <Shrinking title="Views">
        <ViewsPopover />
      </Shrinking>
      <CopyLink />
      <Shrinking title="Export">
        <ExportButton />
      </Shrinking>
      <Button icon={<Plus />} disabledReason={block} onClick={newVertex}>
        New vertex
      </Button>
    </>
  );
  return <GraphHeader graph={explorer.scope.graph} page="explore" actions={actions} />;
}

function Body(): ReactNode {
  const explorer = useExplorer();
  const panel = useExplorerState((state) => state.panel);
  const inspectorOpen = useExplorerState((state) => state.inspectorOpen);
  const tableOpen = useExplorerState((state) => state.tableOpen);
  const inspected = useExplorerState(({ selection, scene }) =>
    selection.size === 1 ? [...selection].find((id) => scene.graph.vertices.has(id)) : undefined,
  );
  const [inView, setInView] = useState<ReadonlySet<string>>();
  const hidden = useHiddenNeighbours(
    useMemo(() => [...new Set([...(inspected ? [inspected] : []), ...(inView ?? [])])], [inspected, inView]),
  );
  const inspector = (
    <Tabs label="Side panel" tabs={PANELS} value={panel} onChange={(next) => openPanel(explorer, next)}>
      {panel === "traverse" ? (
        <TraversePanel />
      ) : (
        <Later>
          {(parts) => (
            <>
              {panel === "details" && <parts.DetailsPanel hidden={hidden} />}
              {panel === "facets" && <parts.FacetPanel />}
              {panel === "style" && <parts.StylePanel />}
              {panel === "measure" && <parts.MeasurePanel />}
            </>
          )}
        </Later>
      )}
    </Tabs>
  );
  return (
    <Workspace
      inspector={inspectorOpen && inspector}
      inspectorWidth={344}
      below={tableOpen && <Later>{(parts) => <parts.DrawnTable />}</Later>}
    >
      <Stage hidden={hidden} onInView={setInView} />
    </Workspace>
  );
}

/** They stay once one has been opened, as closing one may still select what it made. */
function LaterDialogs(): ReactNode {
  const isOpen = useExplorerState(({ dialog }) => Boolean(dialog));
  const [wasOpen, setWasOpen] = useState(false);
  if (isOpen && !wasOpen) setWasOpen(true);
  useLoadLaterParts();
  return wasOpen && <Later quiet>{(parts) => <parts.Dialogs />}</Later>;
}

function WithDrawing({ children }: { children: ReactNode }): ReactNode {
  return <DrawingContext value={useComputedDrawing()}>{children}</DrawingContext>;
}

export function ExplorerScreen(): ReactNode {
  return (
    <WithDrawing>
      <Header />
      <Toolbar />
      <Body />
      <StatusBar />
      <LaterDialogs />
    </WithDrawing>
  );
}
