import { ChevronDown, Paintbrush } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { Button, Popover } from "@/components/ui";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import { idsByCollection } from "@/lib/domain/graph/scene/ids-by-collection";
import { formatNumber } from "@/lib/domain/text/format";
import { useExplorer, useExplorerState } from "./state/explorer-context";
import { select } from "./state/select";
import { useDrawing } from "./state/use-drawing";
import { CollectionStyleForm } from "./style/collection-style-form";

/** Counts what is drawn of each collection, selects it, and opens its style. */
export function Legend(): ReactNode {
  const explorer = useExplorer();
  const { legendLookOf, keys } = useDrawing();
  const graph = useExplorerState(({ scene }) => scene.graph);
  const groups = useMemo(() => idsByCollection(graph), [graph]);
  if (groups.length === 0) return null;
  return (
    <details
      open
      data-covers-corner
      className="group/legend card absolute bottom-3 left-3 max-h-[60%] max-w-56 overflow-y-auto p-1 text-xs shadow-sm"
    >
      <summary className="section-title flex items-center justify-between gap-2 rounded px-1.5 py-0.5">
        Legend <ChevronDown aria-hidden className="size-3.5! rotate-180 group-open/legend:rotate-0" />
      </summary>
      <ul aria-label="Legend">
        {groups.map(([name, ids]) => (
          <li key={name} className="group flex items-center rounded hover:bg-subtle">
            <button
              type="button"
              title={`Select all of ${name}`}
              onClick={() => select(explorer, ids)}
              className="flex h-5.5 min-w-0 flex-1 items-center gap-1.5 rounded pl-1.5"
            >
              <LookIcon {...legendLookOf(name, ids)} className="size-3.5" />
              <span className="truncate">{name}</span>{" "}
              <span className="ml-auto pl-2 text-muted tabular-nums">{formatNumber(ids.length)}</span>
            </button>
            <Popover
              label={`Style of ${name}`}
              trigger={
                <Button
                  variant="ghost"
                  size="sm"
                  aria-label={`Style ${name}`}
                  icon={<Paintbrush className="size-3!" />}
                  className="size-5.5! opacity-50 group-hover:opacity-100"
                />
              }
            >
              <CollectionStyleForm collection={name} />
            </Popover>
          </li>
        ))}
      </ul>
      {keys.map(({ title, entries }, index) => (
        <div key={index} className="mt-1 border-t px-1.5 pt-1">
          <p className="section-title truncate">{title}</p>
          <ul aria-label={title}>
            {entries.map(({ label, color }, place) => (
              <li key={place} className="flex h-5 items-center gap-1.5">
                <span className="size-2.5 shrink-0 rounded-full" style={{ background: color }} />
                <span className="truncate">{label}</span>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </details>
  );
}
