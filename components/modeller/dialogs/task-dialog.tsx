import type { ReactNode } from "react";
import type { Point } from "@/lib/domain/graph/layout/geometry";
import type { CollectionModel } from "@/lib/domain/model/model";
import { AddCollectionDialog } from "./add-collection-dialog";
import { DefinitionDialog } from "./definition-dialog";
import type { Ends } from "./ends-picker";
import { ProposeDialog } from "./propose-dialog";
import { RemoveDialog } from "./remove-dialog";

/** An edit that was begun on the canvas or in its toolbar, and needs a dialog. */
export type Task =
  | { kind: "add"; at?: Point }
  | ({ kind: "define" } & Ends)
  | { kind: "remove"; collection: CollectionModel }
  | { kind: "propose"; collections: string[] };

interface TaskDialogProps {
  task: Task;
  onPlace: (name: string, at: Point) => void;
  onClose: () => void;
}

export function TaskDialog({ task, onPlace, onClose }: TaskDialogProps): ReactNode {
  switch (task.kind) {
    case "add":
      return <AddCollectionDialog onAdd={(name) => task.at && onPlace(name, task.at)} onClose={onClose} />;
    case "define":
      return <DefinitionDialog drawn={{ from: task.from, to: task.to }} onClose={onClose} />;
    case "remove":
      return <RemoveDialog collection={task.collection} onClose={onClose} />;
    case "propose":
      return <ProposeDialog collections={task.collections} onClose={onClose} />;
  }
}
