import { FileWarning, Plus, SearchX } from "lucide-react";
import { useRouter, useSearchParams } from "next/navigation";
import { useMemo, useState, type ReactNode } from "react";
import { usePendingChanges } from "@/components/changes/use-pending-changes";
import { Comments, CommentsLabel } from "@/components/history/comments";
import { Timeline } from "@/components/history/timeline";
import { Button, confirmLeave, EmptyState, ReadView, Tabs, useUnsavedGuard } from "@/components/ui";
import { useDatabase, useRead, useUnsavedText } from "@/components/ui/client";
import { definitionsOf } from "@/lib/domain/changes/definitions";
import { splitId } from "@/lib/domain/changes/document";
import { limitProblem } from "@/lib/domain/changes/limits";
import { pendingOf, withPending } from "@/lib/domain/proposals/pending";
import { collectionAddress } from "@/lib/domain/urls/addresses";
import { DeleteButton } from "../delete-button";
import { DocumentEditor } from "../document-editor";
import { EdgeList } from "../edge-list";
import { NewEdgeDialog } from "../new-edge-dialog";
import { PanelHeader, type PanelHeaderProps } from "./panel-header";
import { PendingNotice } from "./pending-notice";

interface DocumentPanelProps extends PanelHeaderProps {
  /** Shows another document, such as a neighbour. Without it, that opens in its table. */
  onOpen?: (id: string) => void;
}

type Tab = "Attributes" | "Edges" | "History" | "Comments";

function AddEdge({ id, onChanged }: Pick<DocumentPanelProps, "id" | "onChanged">): ReactNode {
  const definitions = definitionsOf(useDatabase().graphs);
  const [side, setSide] = useState<"from" | "to">();
  const sides = (["from", "to"] as const).filter((end) =>
    definitions.some((definition) => definition[end].includes(splitId(id).collection)),
  );
  return (
    <div className="flex gap-2">
      {sides.map((end) => (
        <Button key={end} size="sm" icon={<Plus />} onClick={() => setSide(end)}>
          {end === "from" ? "Outgoing edge" : "Incoming edge"}
        </Button>
      ))}
      {side && (
        <NewEdgeDialog
          definitions={definitions}
          {...{ [side]: id }}
          onChanged={onChanged}
          onClose={() => setSide(undefined)}
        />
      )}
    </div>
  );
}

function Panel({ onOpen, ...header }: DocumentPanelProps): ReactNode {
  const { id, onChanged } = header;
  const { collection, key } = splitId(id);
  const { database } = useDatabase();
  const router = useRouter();
  const [tab, setTab] = useState<Tab>(useSearchParams().get("comments") === key ? "Comments" : "Attributes");
  const [comment, setComment] = useUnsavedText(`comment on ${id}`);
  useUnsavedGuard(comment.trim() !== "", () => setComment(""));
  const shape = useRead("documents/shape", { collection });
  const read = useRead("documents/read", { id });
  const changes = usePendingChanges();
  const pending = read.data ? pendingOf(changes, read.data) : changes.get(id);
  const current = pending?.document ?? read.data;
  // Remembered, so that unsaved work survives someone else's deleting the document.
  const [document, setDocument] = useState(current);
  if (current && current !== document) setDocument(current);
  const tooMuch = useMemo(() => document && limitProblem(document), [document]);

  function open(other: string): void {
    const target = splitId(other);
    confirmLeave(() =>
      onOpen
        ? onOpen(other)
        : router.push(collectionAddress(database, target.collection, { key: target.key })),
    );
  }

  const instead =
    read.data && tooMuch ? (
      <EmptyState
        icon={<FileWarning />}
        title="Too large to edit here"
        actions={<DeleteButton seen={read.data} onChanged={onChanged} />}
      >
        {tooMuch} Change this one with a query.
      </EmptyState>
    ) : (
      <EmptyState
        icon={<SearchX />}
        title={`There is no document “${key}” in ${collection}`}
        actions={<Button onClick={() => setTab("History")}>See its history</Button>}
      >
        It may have been deleted.
      </EmptyState>
    );
  const tabs = [
    "Attributes",
    ...(shape.data?.type === "edge" ? [] : ["Edges"]),
    "History",
    "Comments",
  ] as Tab[];
  const layout = (form?: ReactNode): ReactNode => (
    <Tabs
      label="About this document"
      tabs={tabs.map((value) => ({
        value,
        label: value === "Comments" ? <CommentsLabel subject={id} /> : value,
      }))}
      value={tab}
      onChange={setTab}
    >
      {tab === "Attributes" && (form ?? instead)}
      {tab === "Edges" && (
        <EdgeList id={id} onOpen={open} action={current && <AddEdge id={id} onChanged={onChanged} />} />
      )}
      {tab === "History" && <Timeline id={id} current={read.data} onChanged={onChanged} />}
      {tab === "Comments" && <Comments subject={id} text={comment} onText={setComment} />}
    </Tabs>
  );
  return (
    <div className="flex min-h-0 flex-1 flex-col">
      <PanelHeader {...header} document={current && withPending(current, pending)} />
      {pending && <PendingNotice pending={pending} />}
      <ReadView read={shape}>
        {(rules) => (
          <ReadView read={read}>
            {() =>
              document && !tooMuch ? (
                <DocumentEditor
                  shape={rules}
                  document={document}
                  pending={pending}
                  gone={!current}
                  showsForm={tab === "Attributes"}
                  onChanged={onChanged}
                >
                  {layout}
                </DocumentEditor>
              ) : (
                layout()
              )
            }
          </ReadView>
        )}
      </ReadView>
    </div>
  );
}

/** Inspects and edits one document, filling the inspector. Change `id` inside `confirmLeave`. */
export function DocumentPanel(props: DocumentPanelProps): ReactNode {
  return <Panel key={props.id} {...props} />;
}
