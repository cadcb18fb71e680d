import { useEffect, useRef, type ReactNode } from "react";
import { DeleteDocumentsDialog } from "@/components/editor/delete-documents-dialog";
import { NewEdgeDialog } from "@/components/editor/new-edge-dialog";
import { NewVertexDialog } from "@/components/editor/new-vertex-dialog";
import type { Written } from "@/lib/domain/changes/change";
import { AttributeLayoutDialog } from "./attribute-layout-dialog";
import { HubDialog } from "./hub-dialog";
import { MapDialog } from "./map/map-dialog";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { followWrites } from "./state/follow-writes";
import { select } from "./state/select";
import { useEdgeDefinitions } from "./use-graph";

export function Dialogs(): ReactNode {
  const explorer = useExplorer();
  const dialog = useExplorerState((state) => state.dialog);
  const definitions = useEdgeDefinitions();
  const onClose = (): void => explorer.set({ dialog: undefined });
  const created = useRef<string>(undefined);
  const onChanged = (written: Written[]): void => {
    followWrites(explorer, written, dialog?.kind === "vertex" ? dialog.at : undefined);
    if (explorer.state.dialog?.kind === "vertex") created.current = written[0]?.after?._id;
  };
  // Selected only once its dialog has gone, whose typed text would else count as unsaved.
  useEffect(() => {
    if (dialog || !created.current) return;
    select(explorer, [created.current]);
    created.current = undefined;
  }, [explorer, dialog]);
  switch (dialog?.kind) {
    case "vertex":
      return (
        <NewVertexDialog
          collections={explorer.scope.vertexCollections}
          onChanged={onChanged}
          onClose={onClose}
        />
      );
    case "edge":
      return (
        <NewEdgeDialog
          definitions={definitions}
          from={dialog.from}
          to={dialog.to}
          onChanged={onChanged}
          onClose={onClose}
        />
      );
    case "delete":
      return <DeleteDocumentsDialog ids={dialog.ids} onChanged={onChanged} onClose={onClose} />;
    case "hub":
      return <HubDialog id={dialog.id} counts={dialog.counts} onClose={onClose} />;
    case "attribute-layout":
      return <AttributeLayoutDialog onClose={onClose} />;
    case "map":
      return <MapDialog onClose={onClose} />;
    default:
      return null;
  }
}
