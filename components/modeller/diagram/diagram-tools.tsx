import { Focus, LayoutGrid, PencilRuler, Plus, Sparkles, Spline } from "lucide-react";
import type { ReactNode } from "react";
import { Button, EmptyState } from "@/components/ui";
import { fitCamera } from "@/lib/domain/model/diagram/camera";
import { areaId } from "@/lib/domain/model/diagram/diagram";
import type { Task } from "../dialogs/task-dialog";
import { useUngraphedEdges } from "../dialogs/use-ungraphed-edges";
import { useDraft } from "../draft/draft-context";
import type { DiagramState } from "./use-diagram";
import type { CameraControls } from "./use-diagram-camera";
import { ZoomButtons } from "./zoom-buttons";

function TaskButtons({ onTask }: { onTask: (task: Task) => void }): ReactNode {
  const { model, editDisabledReason } = useDraft();
  const ungraphed = useUngraphedEdges().filter(
    (name) => !model.collections.some((each) => [each.name, each.renamedFrom].includes(name)),
  );
  const isEmpty = model.collections.length === 0;
  const tools: (false | [label: string, icon: ReactNode, task: Task])[] = [
    ["Add vertex collection", <Plus key="add" />, { kind: "add" }],
    !isEmpty && ["Add edge definition", <Spline key="define" />, { kind: "define", from: [], to: [] }],
    ungraphed.length > 0 && [
      "Propose from edges",
      <Sparkles key="propose" />,
      { kind: "propose", collections: ungraphed },
    ],
  ];
  return tools
    .filter((tool) => tool !== false)
    .map(([label, icon, task], at) => (
      <Button
        key={label}
        icon={icon}
        size={isEmpty ? "md" : "sm"}
        variant={isEmpty ? (at === 0 ? "primary" : "secondary") : "ghost"}
        disabledReason={editDisabledReason}
        onClick={() => onTask(task)}
      >
        {label}
      </Button>
    ));
}

export function FirstSteps({ onTask }: { onTask: (task: Task) => void }): ReactNode {
  return (
    <div className="pointer-events-none absolute inset-0 [&_button]:pointer-events-auto">
      <EmptyState
        icon={<PencilRuler />}
        title="Nothing is drawn yet"
        actions={<TaskButtons onTask={onTask} />}
      >
        Add a collection for each kind of thing, then drag between them to say how they may be linked.
      </EmptyState>
    </div>
  );
}

/** Above the canvas and not on it, so that it covers nothing. */
export function DiagramToolbar({
  onTask,
  tidying,
  onTidy,
  children,
}: {
  onTask: (task: Task) => void;
  tidying: boolean;
  onTidy: () => void;
  children: ReactNode;
}): ReactNode {
  return (
    <div className="flex shrink-0 flex-wrap items-center gap-0.5 border-b px-2 py-1.5">
      <TaskButtons onTask={onTask} />
      <Button
        size="sm"
        variant="ghost"
        icon={<LayoutGrid />}
        busy={tidying}
        tooltip="Lay the whole diagram out afresh. You can undo this."
        onClick={onTidy}
      >
        Tidy
      </Button>
      {children}
    </div>
  );
}

/** Tidied, a model of this many collections fits an ordinary window. */
const ALWAYS_FITS = 40;
const KEY = "rounded-sm bg-accent-soft px-0.75 font-semibold text-accent-ink";

export function DiagramFooter({
  state: { whole, alone, setAlone },
  camera,
  selected,
}: {
  state: DiagramState;
  camera: CameraControls;
  selected: string | undefined;
}): ReactNode {
  const { editDisabledReason } = useDraft();
  const { view } = camera;
  // As with positions that an earlier layout left, or cards that were dragged far off.
  const sprawls =
    view && whole.cards.length <= ALWAYS_FITS && fitCamera(view.extent, view.frame, false).zoom < 0.6;
  const hint = sprawls
    ? "This arrangement is much larger than the window. Tidy draws it together."
    : `Zoom in for more detail.${editDisabledReason ? "" : " To connect, point at a collection and drag its handle."}`;
  const area = whole.areas.find(({ name }) => areaId(name) === alone);
  return (
    <div className="@container flex h-9 shrink-0 items-center gap-0.5 border-t pr-2 pl-3 text-xs text-muted">
      <p aria-live="polite" className="mr-1 truncate">
        {alone !== undefined ? (
          <span className="text-ink">
            Only {area ? `the area ${area.name}` : `${alone} and its neighbours`}.
          </span>
        ) : (
          selected === undefined && hint
        )}
      </p>
      {alone !== undefined && (
        <Button size="sm" onClick={() => setAlone(undefined)}>
          Show all
        </Button>
      )}
      {selected !== undefined && selected !== alone && (
        <Button size="sm" variant="ghost" icon={<Focus />} onClick={() => setAlone(selected)}>
          Show alone with its neighbours
        </Button>
      )}
      <p className="mr-2 ml-auto hidden shrink-0 pl-3 @2xl:block">
        <b className="font-semibold text-accent-ink">*</b> required <b className={`ml-1.5 ${KEY}`}>U</b>{" "}
        unique <b className={`ml-1.5 ${KEY}`}>I</b> indexed
      </p>
      <ZoomButtons camera={camera} className="ml-auto @2xl:ml-0" />
    </div>
  );
}
