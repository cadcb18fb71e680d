import { Command, defaultFilter } from "cmdk";
import { MousePointerClick, Search } from "lucide-react";
import Link from "next/link";
import { useRef, type ReactNode } from "react";
import type { PaletteCommand } from "@/components/ui";
import { useCommandGroups } from "./use-command-groups";

function Item({
  id,
  command,
  onChosen,
}: {
  id: string;
  command: PaletteCommand;
  onChosen: (run?: () => void) => void;
}): ReactNode {
  const link = useRef<HTMLAnchorElement>(null);
  function choose(): void {
    // Through a real link, which a form with unsaved changes can hold back.
    link.current?.click();
    onChosen(command.run);
  }
  return (
    <Command.Item
      value={id}
      keywords={[command.label]}
      onSelect={choose}
      className="flex h-8 cursor-pointer items-center gap-2 rounded-md px-2 aria-selected:bg-subtle [&>svg.lucide]:text-muted"
    >
      {command.icon || <MousePointerClick />}
      <span className="truncate">{command.label}</span>
      {command.href && (
        <Link
          ref={link}
          href={command.href}
          prefetch={false}
          hidden
          onClick={(event) => event.stopPropagation()}
        />
      )}
    </Command.Item>
  );
}

export function CommandPalette({ onClose }: { onClose: () => void }): ReactNode {
  const groups = Object.entries(useCommandGroups()).filter(([, commands]) => commands.length > 0);
  function onChosen(run?: () => void): void {
    onClose();
    // After the palette has let go of the focus, in case the command opens a dialog.
    if (run) setTimeout(run);
  }
  return (
    <Command.Dialog
      open
      onOpenChange={onClose}
      label="Go to or do anything"
      vimBindings={false}
      filter={(_id, search, keywords) => defaultFilter(keywords?.[0] ?? "", search)}
      overlayClassName="fixed inset-0 z-40 bg-black/40 dark:bg-black/60"
      contentClassName="floating fixed top-[14vh] left-1/2 z-40 w-[min(36rem,92vw)] -translate-x-1/2 overflow-hidden"
    >
      <div className="flex items-center gap-2 border-b px-3">
        <Search aria-hidden className="text-muted" />
        <Command.Input
          placeholder="Find a graph, collection, page or action"
          className="h-11 flex-1 text-base outline-none placeholder:text-muted"
        />
      </div>
      <Command.List className="max-h-[56vh] scroll-py-8 overflow-y-auto p-1.5">
        <Command.Empty className="p-6 text-center text-muted">Nothing has that name.</Command.Empty>
        {groups.map(([title, commands]) => (
          <Command.Group
            key={title}
            value={title}
            heading={<span className="section-title block px-2 pt-2 pb-1">{title}</span>}
          >
            {commands.map((command, index) => (
              <Item key={index} id={`${title} ${index}`} command={command} onChosen={onChosen} />
            ))}
          </Command.Group>
        ))}
      </Command.List>
    </Command.Dialog>
  );
}
