import { LayoutGrid, PencilRuler, Plus, Sparkles, Spline } from "lucide-react";
import type { ReactNode } from "react";
import { Button, EmptyState, IconButton } from "@/components/ui";
import type { Task } from "../dialogs/task-dialog";
import { useUngraphedEdges } from "../dialogs/use-ungraphed-edges";
import { useDraft } from "../draft/draft-context";

/** What floats over the diagram: its toolbar and a hint, or the first steps while it is empty. */
export function DiagramTools({
  onTask,
  onTidy,
}: {
  onTask: (task: Task) => void;
  onTidy: () => void;
}): ReactNode {
  const { model, editDisabledReason } = useDraft();
  const ungraphed = useUngraphedEdges().filter(
    (name) => !model.collections.some((each) => [each.name, each.renamedFrom].includes(name)),
  );
  const isEmpty = model.collections.length === 0;
  const add = { label: "Add vertex collection", icon: <Plus />, run: () => onTask({ kind: "add" }) };
  const define = {
    label: "Add edge definition",
    icon: <Spline />,
    run: () => onTask({ kind: "define", from: [], to: [] }),
  };
  const propose = {
    label: "Propose from edges",
    icon: <Sparkles />,
    run: () => onTask({ kind: "propose", collections: ungraphed }),
  };
  const tools = [add, ...(isEmpty ? [] : [define]), ...(ungraphed.length > 0 ? [propose] : [])];
  const buttons = tools.map(({ label, icon, run }, at) => (
    <Button
      key={label}
      icon={icon}
      size={isEmpty ? "md" : "sm"}
      variant={isEmpty ? (at === 0 ? "primary" : "secondary") : "ghost"}
      disabledReason={editDisabledReason}
      onClick={run}
    >
      {label}
    </Button>
  ));
  if (isEmpty) {
    return (
      <div className="pointer-events-none absolute inset-0 [&_button]:pointer-events-auto">
        <EmptyState icon={<PencilRuler />} title="Nothing is drawn yet" actions={buttons}>
          Add a collection for each kind of thing, then drag between them to say how they may be linked.
        </EmptyState>
      </div>
    );
  }
  return (
    <>
      <div className="floating absolute top-3 left-3 flex max-w-[calc(100%-1.5rem)] flex-wrap gap-0.5 p-1">
        {buttons}
        <IconButton label="Tidy up the diagram" size="sm" icon={<LayoutGrid />} onClick={onTidy} />
      </div>
      {!editDisabledReason && (
        <p className="pointer-events-none absolute inset-x-16 bottom-3 text-center text-xs text-muted">
          Point at a collection, then drag its handle to another, or back to itself.
        </p>
      )}
    </>
  );
}
