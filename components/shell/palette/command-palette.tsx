import { Command, defaultFilter } from "cmdk";
import { MousePointerClick, Search } from "lucide-react";
import { useState, type ReactNode } from "react";
import { SearchFooter } from "@/components/search/search-footer";
import { useVertexSearch } from "@/components/search/use-vertex-search";
import { useDatabase } from "@/components/ui/client";
import { MAX_SEARCH_LENGTH } from "@/lib/domain/search/search-state";
import { foldLetters } from "@/lib/domain/search/fold-letters";
import { PaletteItem } from "./palette-item";
import { useCommandGroups } from "./use-command-groups";
import { VertexGroup, vertexScore } from "./vertex-group";

export function CommandPalette({ onClose }: { onClose: () => void }): ReactNode {
  const groups = Object.entries(useCommandGroups()).filter(([, commands]) => commands.length > 0);
  const [text, setText] = useState("");
  const searched = useDatabase().collections.flatMap(({ name, type }) => (type === "document" ? name : []));
  // One letter is more likely the start of a command, and would match nearly every vertex.
  const searches = text.trim().length > 1;
  const search = useVertexSearch(searched, text, searches);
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
      filter={(id, typed, keywords) =>
        vertexScore(id) ?? defaultFilter(foldLetters(keywords?.[0] ?? ""), foldLetters(typed))
      }
      overlayClassName="fixed inset-0 z-40 bg-black/40 dark:bg-black/60"
      contentClassName="floating fixed top-[14vh] left-1/2 z-40 w-[min(36rem,92vw)] -translate-x-1/2 overflow-hidden"
    >
      <div className="flex items-center gap-2 border-b px-3">
        <Search aria-hidden className="text-muted" />
        <Command.Input
          placeholder="Find a vertex, graph, collection, page or action"
          maxLength={MAX_SEARCH_LENGTH}
          value={text}
          onValueChange={setText}
          className="h-11 flex-1 text-base outline-none placeholder:text-muted"
        />
      </div>
      <Command.List className="max-h-[56vh] scroll-py-8 overflow-y-auto p-1.5">
        <Command.Empty className="p-6 text-center text-muted">
          {searches && search.status === "searching" ? "Searching…" : "Nothing has that name."}
          {search.status === "done" &&
            search.state?.collections.some(({ searchable }) => searchable.length === 0) && (
              <p className="mt-1 text-xs">
                A field that is ticked as searchable in the model forgives typos.
              </p>
            )}
        </Command.Empty>
        {groups.map(([title, commands]) => (
          <Command.Group
            key={title}
            value={title}
            heading={<span className="section-title block px-2 pt-2 pb-1">{title}</span>}
          >
            {commands.map((command, index) => (
              <PaletteItem
                key={index}
                id={`${title} ${index}`}
                label={command.label}
                href={command.href}
                onChosen={() => onChosen(command.run)}
              >
                {command.icon || <MousePointerClick />}
                <span className="truncate">{command.label}</span>
              </PaletteItem>
            ))}
          </Command.Group>
        ))}
        <VertexGroup search={search} onChosen={onClose} />
      </Command.List>
      {/* Enter on one of its buttons must not also choose the selected item. */}
      <div className="px-1.5" onKeyDown={(event) => event.key === "Enter" && event.stopPropagation()}>
        <SearchFooter search={search} withOffer={search.vertices.length > 0} onLeave={onClose} />
      </div>
    </Command.Dialog>
  );
}
