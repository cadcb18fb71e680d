import { ArrowRightLeft, Eraser, Lock, Pencil, Table2, Trash2, X } from "lucide-react";
import { useEffect, useRef, useState, type ReactNode } from "react";
import { Badge, Button, EmptyState, IconButton, LinkButton, Tabs } from "@/components/ui";
import { useDatabase, useWriteDisabledReason } from "@/components/ui/client";
import { changeCollection } from "@/lib/domain/model/edits";
import { storedAs } from "@/lib/domain/model/live-state";
import { definitionsUsing, type CollectionModel } from "@/lib/domain/model/model";
import { renameDisabledReason } from "@/lib/domain/model/plan/find-problems";
import { countOf } from "@/lib/domain/text/format";
import { collectionAddress } from "@/lib/domain/urls/addresses";
import { CollectionDescription } from "../annotations/collection-description";
import { LookPopover } from "../annotations/look-popover";
import { EndsPicker } from "../dialogs/ends-picker";
import { RemoveDialog } from "../dialogs/remove-dialog";
import { RenameDialog } from "../dialogs/rename-dialog";
import { TruncateDialog } from "../dialogs/truncate-dialog";
import { useDraft } from "../draft/draft-context";
import { draftStatus } from "../draft/draft-status";
import { MigrationDialog } from "../migrations/migration-dialog";
import { MigrationList } from "../migrations/migration-list";
import { CollectionRows } from "./collection-rows";
import { ConstraintsTab } from "./constraints-tab";
import { FieldsTab } from "./fields-tab";
import { IndexesTab } from "./indexes-tab";
import { PairsSection } from "./pairs-section";
import { PanelSection } from "./panel-section";
import { SettingsTab } from "./settings-tab";
import type { TabProps } from "./tab-props";

const TABS = [
  { value: "links", label: "Links" },
  { value: "fields", label: "Fields" },
  { value: "rules", label: "Rules" },
  { value: "indexes", label: "Indexes" },
  { value: "settings", label: "Settings" },
] as const;
type Tab = (typeof TABS)[number]["value"];

function LinksTab({
  collection,
  stored,
  change,
  onSelect,
}: TabProps & { onSelect: (name: string) => void }): ReactNode {
  const { live, model, editDisabledReason } = useDraft();
  const { name, type, from, to } = collection;
  // The edges are held against the definition as applied, so that ticking an end moves nothing under the pointer.
  const applied = live.graph?.edgeDefinitions.find((each) => each.collection === stored?.name);
  return type === "edge" ? (
    <>
      {stored && Boolean(stored.count) && (
        <PairsSection
          definition={{
            ...(applied ?? { collection: stored.name, from, to }),
            constraints: stored.settings.constraints,
          }}
        />
      )}
      <PanelSection title="Edge definition">
        <EndsPicker
          ends={{ from, to }}
          constraints={collection.constraints}
          keepOne
          disabled={Boolean(editDisabledReason)}
          onChange={change}
        />
      </PanelSection>
    </>
  ) : (
    <PanelSection title="In edge definitions">
      <CollectionRows
        collections={definitionsUsing(model, name)}
        empty="None: it is an orphan collection. It belongs to the graph, but no edge may start or end in it."
        onSelect={onSelect}
      />
    </PanelSection>
  );
}

interface CollectionInspectorProps {
  collection: CollectionModel;
  /** What was searched for. A field opens its tab. */
  found?: { field?: string };
  onSelect?: (name: string) => void;
  onRename?: (oldName: string, newName: string) => void;
  onClose?: () => void;
}

export function CollectionInspector({
  collection,
  found,
  onSelect,
  onRename,
  onClose,
}: CollectionInspectorProps): ReactNode {
  const state = useDraft();
  const { live, model, edit, editDisabledReason } = state;
  const { database } = useDatabase();
  const writeDisabledReason = useWriteDisabledReason();
  const tabs = TABS.filter(({ value }) =>
    value === "rules" ? collection.type === "edge" : model.graph || value !== "links",
  );
  const [chosen, setTab] = useState<Tab>();
  const tab = tabs.find(({ value }) => value === chosen)?.value ?? (model.graph ? "links" : "fields");
  const [heeded, setHeeded] = useState<typeof found>();
  if (found !== heeded) {
    setHeeded(found);
    if (found?.field !== undefined) setTab("fields");
  }
  const parts = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const inputs = [...(parts.current?.querySelectorAll("input") ?? [])];
    if (found?.field !== undefined) inputs.find(({ value }) => value === found.field)?.focus();
  }, [found]);
  const [dialog, setDialog] = useState<"rename" | "migrate" | "remove" | "truncate">();
  const close = (): void => setDialog(undefined);
  const { name, renamedFrom, type } = collection;
  const [stored, status] = [storedAs(live, collection), draftStatus(state, collection)];
  const heading = useRef<HTMLHeadingElement>(null);
  // The row that was chosen is gone, and would have taken the keyboard's place with it.
  useEffect(() => void (document.activeElement === document.body && heading.current?.focus()), [name]);
  const props: TabProps = {
    collection,
    stored,
    change: (change) => edit((current) => changeCollection(current, name, change)),
  };
  const facts = [
    type === "edge" ? "Edge collection" : model.graph ? "Vertex collection" : "Document collection",
    typeof stored?.count === "number" && countOf(stored.count, type === "edge" ? "edge" : "document"),
    renamedFrom && `was ${renamedFrom}`,
  ];
  const migrations = state.steps.flatMap((step) =>
    step.kind === "migrate" && step.collection === name ? step : [],
  );
  const closed = stored?.count === null && tab !== "links";
  return (
    <>
      <div className="flex flex-col gap-1 px-3 pt-2.5 pb-1">
        <div className="flex h-7 items-center gap-2">
          <LookPopover collection={collection} />
          <h2 ref={heading} tabIndex={-1} className="truncate text-base font-semibold outline-none">
            {name}
          </h2>
          {status && <Badge tone="accent">{status}</Badge>}
          {onClose && (
            <IconButton
              label="Back to the list"
              size="sm"
              icon={<X />}
              onClick={onClose}
              className="ml-auto"
            />
          )}
        </div>
        <p className="text-xs text-muted">{facts.filter(Boolean).join(" · ")}</p>
        <CollectionDescription collection={collection} />
        <div className="-mx-2 flex flex-wrap">
          {stored && (
            <LinkButton
              size="sm"
              variant="ghost"
              icon={<Table2 />}
              href={collectionAddress(database, stored.name)}
            >
              Table
            </LinkButton>
          )}
          <Button
            size="sm"
            variant="ghost"
            icon={<Pencil />}
            disabledReason={editDisabledReason || (stored && renameDisabledReason(live, stored))}
            onClick={() => setDialog("rename")}
          >
            Rename
          </Button>
          <Button
            size="sm"
            variant="ghost"
            icon={<ArrowRightLeft />}
            tooltip="Rename, convert, extract or move what its documents hold."
            disabledReason={editDisabledReason}
            onClick={() => setDialog("migrate")}
          >
            Migrate data
          </Button>
          {stored && (
            <Button
              size="sm"
              variant="danger-quiet"
              icon={<Eraser />}
              disabledReason={writeDisabledReason(stored.name) || (!stored.count && "It is empty.")}
              onClick={() => setDialog("truncate")}
            >
              Truncate
            </Button>
          )}
          <Button
            size="sm"
            variant="danger-quiet"
            icon={<Trash2 />}
            disabledReason={editDisabledReason}
            onClick={() => setDialog("remove")}
          >
            Remove
          </Button>
        </div>
        {migrations.length > 0 && <MigrationList steps={migrations} />}
      </div>
      <Tabs label="Parts of the collection" tabs={tabs} value={tab} onChange={setTab}>
        {closed ? (
          <EmptyState icon={<Lock />} title={`You have no access to ${name}`}>
            Ask an administrator for the right to read it.
          </EmptyState>
        ) : (
          <div key={name} ref={parts}>
            {tab === "links" && onSelect && <LinksTab {...props} onSelect={onSelect} />}
            {tab === "rules" && <ConstraintsTab {...props} />}
            {tab === "fields" && <FieldsTab {...props} />}
            {tab === "indexes" && <IndexesTab {...props} />}
            {tab === "settings" && <SettingsTab {...props} />}
          </div>
        )}
      </Tabs>
      {dialog === "rename" && (
        <RenameDialog
          collection={collection}
          onRename={(newName) => {
            onRename?.(name, newName);
            onSelect?.(newName);
          }}
          onClose={close}
        />
      )}
      {dialog === "migrate" && <MigrationDialog collection={collection} onClose={close} />}
      {dialog === "remove" && <RemoveDialog collection={collection} onClose={close} />}
      {dialog === "truncate" && stored && <TruncateDialog stored={stored} onClose={close} />}
    </>
  );
}
