import { Plus, X } from "lucide-react";
import { useEffect, useRef, type KeyboardEvent, type ReactNode } from "react";
import { IconButton, registerControl, Spinner } from "@/components/ui";
import type { ConsoleTabs } from "./use-tabs";

interface TabStripProps {
  tabs: ConsoleTabs;
  isBusy: (id: number) => boolean;
  onClose: (id: number) => void;
}

export function TabStrip({ tabs, isBusy, onClose }: TabStripProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const { all, active } = tabs;
  useEffect(() => {
    list.current
      ?.querySelector("[aria-selected=true]")
      ?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }, [active.id]);

  function onKeyDown({ key }: KeyboardEvent): void {
    if (key === "Delete") return onClose(active.id);
    const position = all.indexOf(active) + (key === "ArrowRight" ? 1 : key === "ArrowLeft" ? -1 : NaN);
    if (!all[position]) return;
    list.current?.querySelectorAll<HTMLElement>("[role=tab]")[position]?.focus();
    tabs.select(all[position].id);
  }

  return (
    <div className="flex min-w-0 flex-1 items-center gap-1 self-stretch">
      <div
        ref={list}
        role="tablist"
        aria-label="Queries"
        className="-mb-px flex self-stretch overflow-x-auto"
      >
        {all.map(({ id, name, query }) => (
          <button
            key={id}
            ref={registerControl}
            type="button"
            role="tab"
            aria-selected={id === active.id}
            aria-keyshortcuts="Delete"
            tabIndex={id === active.id ? 0 : -1}
            title={query.slice(0, 300)}
            onClick={() => tabs.select(id)}
            onAuxClick={(event) => event.button === 1 && onClose(id)}
            onKeyDown={onKeyDown}
            className="group flex shrink-0 items-center gap-1.5 border-b-2 border-transparent pr-1 pl-3 font-medium text-muted -outline-offset-2 hover:text-ink aria-selected:border-accent aria-selected:text-ink"
          >
            {isBusy(id) && <Spinner />}
            <span className="max-w-40 truncate">{name}</span>
            <span
              aria-hidden
              title={`Close ${name}`}
              onClick={(event) => {
                event.stopPropagation();
                onClose(id);
              }}
              className="rounded p-0.5 text-muted opacity-0 group-hover:opacity-100 group-aria-selected:opacity-100 hover:bg-subtle hover:text-ink"
            >
              <X className="size-3.5!" />
            </span>
          </button>
        ))}
      </div>
      <IconButton size="sm" label="New tab" icon={<Plus />} onClick={() => tabs.open({})} />
    </div>
  );
}
