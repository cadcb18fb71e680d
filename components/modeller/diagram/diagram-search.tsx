import { Command } from "cmdk";
import { Search } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { useShortcuts } from "@/components/ui";
import { LookIcon } from "@/components/ui/collections/collection-icon";
import type { Diagram } from "@/lib/domain/model/diagram/diagram";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { searchDiagram, type Match } from "@/lib/domain/model/diagram/views";
import { formatNumber } from "@/lib/domain/text/format";

const SHOWN = 50;

export function DiagramSearch({
  diagram,
  lookOf,
  onChoose,
}: {
  diagram: Diagram;
  lookOf: Paints["lookOf"];
  onChoose: (match: Match) => void;
}): ReactNode {
  const [text, setText] = useState("");
  const input = useRef<HTMLInputElement>(null);
  useShortcuts({ "/": () => input.current?.focus() });
  const isOpen = text.trim() !== "";
  const matches = isOpen ? searchDiagram(diagram, text) : [];
  const kindOf = (id: string): string =>
    diagram.links.some((link) => link.id === id) ? "definition" : "collection";
  return (
    <Command label="Search the model" shouldFilter={false} className="relative ml-auto w-48 min-w-28 shrink">
      <Search aria-hidden className="pointer-events-none absolute top-1.5 left-2 text-muted" />
      <Command.Input
        ref={input}
        value={text}
        onValueChange={setText}
        onBlur={() => setText("")}
        onKeyDown={({ key }) => key === "Escape" && setText("")}
        placeholder="Collection or field"
        className="h-7 w-full rounded-md border border-line-strong bg-surface pr-2 pl-7 -outline-offset-1 placeholder:text-muted"
      />
      {/* A press would take the focus from the input, and so close the list before the click. */}
      <Command.List
        hidden={!isOpen}
        onMouseDown={(event) => event.preventDefault()}
        className="floating absolute top-8 right-0 z-30 max-h-96 w-80 overflow-y-auto p-1"
      >
        {isOpen && (
          <Command.Empty className="px-2 py-1.5 text-muted">
            No collection, definition or field has this in its name.
          </Command.Empty>
        )}
        {matches.slice(0, SHOWN).map((match) => (
          <Command.Item
            key={JSON.stringify(match)}
            value={JSON.stringify(match)}
            onSelect={() => {
              onChoose(match);
              input.current?.blur();
            }}
            className="flex cursor-pointer items-center gap-2 rounded-md px-2 py-1.5 data-[selected=true]:bg-subtle"
          >
            <LookIcon {...lookOf(match.id)} />
            <span className="truncate font-medium">{match.field ?? match.id}</span>{" "}
            <span className="ml-auto max-w-44 shrink-0 truncate text-xs text-muted">
              {match.field === undefined ? kindOf(match.id) : `field of ${match.id}`}
            </span>
          </Command.Item>
        ))}
        {matches.length > SHOWN && (
          <p className="px-2 py-1.5 text-xs text-muted">
            {formatNumber(matches.length - SHOWN)} more. Type more of the name.
          </p>
        )}
      </Command.List>
    </Command>
  );
}
