import { Focus, Folder, FolderOpen, Group, Pencil, Plus, X } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, IconButton, Popover } from "@/components/ui";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { areaId, type Area } from "@/lib/domain/model/diagram/diagram";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { AreaDialog } from "./area-dialog";
import type { DiagramState } from "./use-diagram";

interface AreasPopoverProps {
  state: DiagramState;
  lookOf: Paints["lookOf"];
  onSave: (areas: Area[], tidy: boolean) => unknown;
}

export function AreasPopover({
  state: { whole, folded, setFolded, setAlone },
  lookOf,
  onSave,
}: AreasPopoverProps): ReactNode {
  const [open, setOpen] = useState(false);
  const [editing, setEditing] = useState<{ area?: Area }>();
  const closing = (act: () => void) => (): void => {
    setOpen(false);
    act();
  };
  const names = whole.areas.map(({ name }) => name);
  const allFolded = names.every((name) => folded.includes(name));
  return (
    <>
      <Popover
        label="Areas"
        open={open}
        onOpenChange={setOpen}
        className="flex w-80 flex-col gap-2 p-3"
        trigger={
          <Button size="sm" variant="ghost" icon={<Group />}>
            Areas
          </Button>
        }
      >
        {names.length === 0 && (
          <p className="text-muted">
            Group the collections of one subject into an area, which you can then fold or show alone.
          </p>
        )}
        <ul className="empty:hidden">
          {whole.areas.map((area) => {
            const { name, collections } = area;
            const isFolded = folded.includes(name);
            return (
              <li key={name} aria-label={name} className="flex items-center gap-0.5">
                <LookIcon {...lookOf(areaId(name))} />
                <span className="ml-1.5 truncate font-medium">{name}</span>
                <span className="mr-auto ml-1 text-xs text-muted tabular-nums">{collections.length}</span>
                <IconButton
                  size="sm"
                  label={`${isFolded ? "Unfold" : "Fold"} ${name}`}
                  icon={isFolded ? <Folder /> : <FolderOpen />}
                  onClick={() =>
                    setFolded(isFolded ? folded.filter((other) => other !== name) : [...folded, name])
                  }
                />
                <IconButton
                  size="sm"
                  label={`Show ${name} alone`}
                  icon={<Focus />}
                  onClick={closing(() => setAlone(areaId(name)))}
                />
                <IconButton
                  size="sm"
                  label={`Edit ${name}`}
                  icon={<Pencil />}
                  onClick={closing(() => setEditing({ area }))}
                />
                <IconButton
                  size="sm"
                  label={`Ungroup ${name}`}
                  icon={<X />}
                  onClick={() =>
                    onSave(
                      whole.areas.filter((other) => other !== area),
                      false,
                    )
                  }
                />
              </li>
            );
          })}
        </ul>
        <div className="flex justify-between">
          <Button size="sm" icon={<Plus />} onClick={closing(() => setEditing({}))}>
            New area…
          </Button>
          {names.length > 1 && (
            <Button size="sm" variant="ghost" onClick={() => setFolded(allFolded ? [] : names)}>
              {allFolded ? "Unfold all" : "Fold all"}
            </Button>
          )}
        </div>
      </Popover>
      {editing && (
        <AreaDialog
          diagram={whole}
          area={editing.area}
          onSave={onSave}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}
