import { FilePlus2, RefreshCw, SearchX, Sparkles } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { CleanDialog, type CleanTarget } from "@/components/cleaning/clean-dialog";
import { Button, EmptyState, FailureNotice, IconButton, LinkButton, ReadView } from "@/components/ui";
import { reload, useDatabase, useRead } from "@/components/ui/client";
import type { CollectionShape } from "@/lib/domain/changes/collection-shape";
import type { Condition } from "@/lib/domain/filter/condition";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { ColumnChooser } from "./column-chooser";
import { FilterButton, FilterChips } from "./filter-bar";
import { IndexOffer } from "./index-offer";
import { SearchBox } from "./search-box";
import { SearchOffer } from "./search-offer";
import { SearchPreview } from "./search-preview";
import { SelectionBar } from "./selection-bar";
import { TableGrid, type TablePlace } from "./table-grid";
import { useColumns } from "./use-columns";
import type { TableAddress } from "./use-table-address";
import { useTableRows } from "./use-table-rows";

interface TableStageProps {
  shape: CollectionShape;
  address: TableAddress;
  /** The button that an empty collection offers. */
  create: ReactNode;
}

type Selection = ReadonlySet<string> | "all";
const NONE: Selection = new Set();

/** The toolbar and the rows. */
export function TableStage({ shape, address, create }: TableStageProps): ReactNode {
  const { view, setView } = address;
  const { collection, filter } = view;
  const { database } = useDatabase();
  const blocked = useEditDisabledReason()(collection);
  const table = useTableRows(view);
  const { pages, rows } = table;
  const place = useRef<TablePlace>({ keys: [] });
  const [cleaning, setCleaning] = useState<CleanTarget>();
  const [held, setHeld] = useState(false);
  const { data: count } = useRead("table/count", { collection, filter });
  const columns = useColumns(shape, rows);
  // A selection belongs to the view that it was made in: "all" must never follow a changed filter.
  const viewName = stringifyJson(view);
  const [made, setMade] = useState({ viewName, selection: NONE });
  if (made.viewName !== viewName) setMade({ viewName, selection: NONE });
  const select = (selection: Selection): void => setMade({ viewName, selection });
  const selected = (rows ?? []).filter(
    ({ document }) => made.selection === "all" || made.selection.has(document._key),
  );
  const searched = filter.find(({ path }) => path.length === 0);
  const filtering = { shape, filter, onChange: (next: Condition[]) => setView({ filter: next }) };

  function search(text: string): void {
    const others = filter.filter((condition) => condition !== searched);
    setView(
      { filter: text ? [...others, { path: [], is: "contains", value: text }] : others },
      searched ? "replaceState" : "pushState",
    );
  }

  /** Starts on the cursor's column, with the ticked rows, else those of a range, else all that match. */
  function clean(): void {
    const { attribute, keys: ranged } = place.current;
    const texts = shape.attributes.filter(({ type }) => type === "text").map(({ name }) => name);
    const ticked = selected.map(({ document }) => document._key);
    const keys = ticked.length > 0 ? ticked : ranged.length > 1 ? ranged : undefined;
    setCleaning({
      collection,
      filter,
      attribute:
        attribute?.startsWith("_") === false ? attribute : columns.shown.find((name) => texts.includes(name)),
      keys: made.selection === "all" ? undefined : keys,
    });
  }

  const nothing =
    filter.length > 0 ? (
      <EmptyState
        icon={<SearchX />}
        title="No document matches"
        actions={<Button onClick={() => setView({ filter: [] })}>Clear the filter</Button>}
      >
        {filter.some((condition) => condition !== searched)
          ? "A value must also be of the same type: the number 7 is not the text “7”."
          : "Check the spelling, or search for less."}
      </EmptyState>
    ) : (
      <EmptyState
        icon={<FilePlus2 />}
        title={`${collection} is empty`}
        actions={
          <>
            {create}
            <LinkButton href={databaseAddress(database, "import")}>Import a file</LinkButton>
          </>
        }
      >
        Create the first one here, or import a file.
      </EmptyState>
    );
  return (
    <>
      {selected.length > 0 ? (
        <SelectionBar
          shape={shape}
          matching={{ collection, filter }}
          count={count}
          selected={made.selection === "all" ? "all" : selected}
          onSelectAll={() => select("all")}
          onClean={clean}
          onClear={() => select(NONE)}
        />
      ) : (
        <div className="@container flex h-12 shrink-0 items-center gap-2 border-b px-3">
          <SearchBox text={String(searched?.value ?? "")} onSearch={search} />
          <FilterButton {...filtering} />
          <ColumnChooser {...columns} />
          <Button icon={<Sparkles />} disabledReason={blocked} disabled={!rows?.length} onClick={clean}>
            Clean
          </Button>
          {!blocked && Boolean(rows?.length) && (
            <span className="ml-1 hidden truncate text-xs text-muted @4xl:inline">
              Type or paste in a cell
            </span>
          )}
          <span aria-live="polite" className="ml-auto shrink-0 text-muted tabular-nums">
            {count !== undefined &&
              (filter.length > 0
                ? countOf(count, "match", "matches")
                : countOf(count, shape.type === "edge" ? "edge" : "document"))}
          </span>
          <IconButton label="Reload" icon={<RefreshCw />} className="-mr-1" onClick={() => reload("all")} />
        </div>
      )}
      <FilterChips {...filtering} except={searched} />
      <IndexOffer view={view} />
      {searched && <SearchOffer collection={collection} />}
      {rows && <FailureNotice error={pages.read.error} className="m-2 shrink-0" />}
      {rows && (rows.length > 0 || held) ? (
        <TableGrid
          shape={shape}
          address={address}
          table={table}
          onHold={setHeld}
          attributes={columns.shown}
          selection={{ keys: new Set(selected.map(({ document }) => document._key)), onChange: select }}
          onPlace={(next) => void (place.current = next)}
        />
      ) : searched && filter.length === 1 && !pages.read.error ? (
        <SearchPreview
          collection={collection}
          text={String(searched.value)}
          isLoading={!rows}
          onOpen={address.open}
          onSearch={search}
        >
          {nothing}
        </SearchPreview>
      ) : (
        <ReadView read={pages.read}>{() => nothing}</ReadView>
      )}
      {cleaning && <CleanDialog target={cleaning} onClose={() => setCleaning(undefined)} />}
    </>
  );
}
