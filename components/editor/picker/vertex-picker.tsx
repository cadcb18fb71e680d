import { Search } from "lucide-react";
import { Popover } from "radix-ui";
import {
  createContext,
  use,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
} from "react";
import { useVertexSearch } from "@/components/search/use-vertex-search";
import { Input } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { IdIcon } from "@/components/ui/documents/id-icon";
import { captionOf, splitId, type StoredDocument } from "@/lib/domain/changes/document";
import { foldLetters } from "@/lib/domain/search/fold-letters";
import { MAX_SEARCH_LENGTH } from "@/lib/domain/search/search-state";
import { VertexOptions } from "./vertex-options";

interface VertexPickerProps {
  collections: string[];
  /** The id of the chosen vertex. */
  value?: string;
  onPick: (vertex: StoredDocument) => void;
  /** Needed outside a Field. */
  label?: string;
  placeholder?: string;
  autoFocus?: boolean;
  readOnly?: boolean;
}

const MAX_PENDING = 5;

/** Vertices that exist only in the user's proposal. A picker offers them first. */
export const PendingVertices = createContext<StoredDocument[]>([]);

/** Finds a vertex by its id, key or any attribute. */
export function VertexPicker({
  collections,
  value,
  onPick,
  label,
  placeholder = "Search by name, key or any value",
  ...input
}: VertexPickerProps): ReactNode {
  const { collections: readable } = useDatabase();
  const listId = useId();
  const [typed, setTyped] = useState<string>();
  const text = typed ?? "";
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const within = collections.filter((collection) => readable.some(({ name }) => name === collection));
  const chosen = useRead("documents/read", { id: value ?? "" }, { enabled: Boolean(value) });
  const search = useVertexSearch(within, text, open);
  const pending = use(PendingVertices).filter(({ _id }) => within.includes(splitId(_id).collection));
  const pendingMatches = pending
    .filter((vertex) => foldLetters(`${captionOf(vertex)} ${vertex._id}`).includes(foldLetters(text.trim())))
    .slice(0, MAX_PENDING);
  const vertices = [...pendingMatches, ...search.vertices];
  const shown = pending.find(({ _id }) => _id === value) ?? chosen.data;
  const showsChosen = value !== undefined && typed === undefined;
  const chosenText = shown ? captionOf(shown) : (value ?? "");
  const box = useRef<HTMLInputElement>(null);

  // The name may arrive after the focus, and typing must still replace it.
  useLayoutEffect(() => {
    if (showsChosen && document.activeElement === box.current) box.current?.select();
  }, [showsChosen, chosenText]);

  function pick(vertex: StoredDocument | undefined): void {
    if (!vertex) return;
    setTyped(undefined);
    setOpen(false);
    onPick(vertex);
  }

  /** Enter may come before the list has caught up with the typing, and must not pick from the old one. */
  async function pickActive(): Promise<void> {
    if (pendingMatches[active] || search.state?.vertices.length || search.status === "done")
      return pick(vertices[active]);
    pick((await search.restart())?.vertices[0]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (input.readOnly || !(step || (event.key === "Enter" && open))) return;
    event.preventDefault();
    if (!step) return void (event.altKey ? search.restart({ allValues: true }) : pickActive());
    setActive(open && vertices.length > 0 ? (active + step + vertices.length) % vertices.length : 0);
    setOpen(true);
  }

  function onBlur(): void {
    setOpen(false);
    const exact = vertices.filter(({ _id, _key }) => typed === _id || typed === _key);
    if (exact.length === 1) pick(exact[0]);
    else if (value) setTyped(undefined);
  }

  return (
    <Popover.Root open={open} onOpenChange={setOpen}>
      <Popover.Anchor className="relative min-w-0">
        <span className="pointer-events-none absolute inset-y-0 left-2 flex items-center text-muted">
          {showsChosen ? <IdIcon id={value} /> : <Search aria-hidden />}
        </span>
        <Input
          {...input}
          ref={box}
          role="combobox"
          aria-label={label}
          aria-autocomplete="list"
          aria-expanded={open}
          aria-controls={open ? listId : undefined}
          aria-activedescendant={open && vertices[active] ? `${listId}-${active}` : undefined}
          placeholder={placeholder}
          maxLength={MAX_SEARCH_LENGTH}
          title={showsChosen ? value : undefined}
          className={`truncate pl-8 ${showsChosen && shown === null ? "pr-16" : ""}`}
          value={typed ?? chosenText}
          onChange={({ target }) => {
            setTyped(target.value);
            setActive(0);
            setOpen(true);
          }}
          onFocus={({ target }) => target.select()}
          onClick={() => setOpen(!input.readOnly)}
          onKeyDown={onKeyDown}
          onBlur={onBlur}
        />
        {showsChosen && shown === null && (
          <span className="pointer-events-none absolute inset-y-0 right-2.5 flex items-center text-xs text-warning-ink">
            Missing
          </span>
        )}
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          role="presentation"
          align="start"
          sideOffset={4}
          collisionPadding={8}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          // The focus stays in the text box, whose losing it closes the list.
          onInteractOutside={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
          className="floating z-50 max-h-(--radix-popover-content-available-height) w-(--radix-popover-trigger-width) min-w-72 overflow-y-auto p-1"
        >
          <VertexOptions
            id={listId}
            search={search}
            vertices={vertices}
            active={active}
            onHover={setActive}
            onPick={pick}
          />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
