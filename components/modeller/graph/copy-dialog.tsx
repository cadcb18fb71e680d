import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import {
  Button,
  Dialog,
  FailureNotice,
  Field,
  Input,
  LinkButton,
  Notice,
  Table,
  WorkProgress,
} from "@/components/ui";
import { useDatabase, useLongWork } from "@/components/ui/client";
import type { CopiedCollection } from "@/lib/api/modeller";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { CopyRequest } from "@/lib/domain/model/copy-request";
import { GRAPH_TYPE_WORDS } from "@/lib/domain/model/graph-types";
import { formatNumber } from "@/lib/domain/text/format";
import { graphAddress } from "@/lib/domain/urls/addresses";
import { settingsOf, typeFormOf, TypeSettings } from "./graph-type-form";

const NEW_KEYS: Partial<Record<CopyRequest["type"], string>> = {
  smart:
    "Each vertex's key gets its value of the smart attribute in front, as in eu:ann, and edges get new keys. Every vertex and edge is checked before anything is made.",
  enterprise: "Vertices keep their keys, and edges get new ones.",
};

function CopiedCollections({ copied }: { copied: CopiedCollection[] }): ReactNode {
  return (
    <>
      <Notice tone="success">
        The copy is complete. Each collection has as many documents as its original.
      </Notice>
      <Table
        className="wrap-anywhere"
        rows={copied}
        columns={[
          { heading: "Original", cell: ({ source }) => source },
          { heading: "Copy", cell: ({ name }) => name },
          { heading: "Documents in each", align: "right", cell: ({ count }) => formatNumber(count) },
        ]}
      />
    </>
  );
}

interface CopyDialogProps {
  initial: CopyRequest;
  /** The copy was begun before, so its names are settled. */
  resuming?: boolean;
  onClose: () => void;
}

export function CopyDialog({ initial, resuming, onClose }: CopyDialogProps): ReactNode {
  const { database, capabilities } = useDatabase();
  const [request, setRequest] = useState(initial);
  const work = useLongWork("model/copy");
  const [form, setForm] = useState(() => typeFormOf(initial));
  const [refusal, setRefusal] = useState<unknown>();
  const error = refusal ?? work.error;
  const failure = error ? describeFailure(error) : undefined;
  const errorAt = (field: string): string | undefined =>
    failure?.field === field ? failure.message : undefined;
  const stopped = Boolean(work.error && work.progress && !work.progress.checking);
  const settled = resuming || work.running || stopped;
  const leave = work.running ? work.cancel : onClose;
  const name = request.name.trim();
  const input = (field: "name" | "suffix", label: string): ReactNode => (
    <Field label={label} error={errorAt(field)}>
      <Input
        value={request[field]}
        onChange={(event) => setRequest({ ...request, [field]: event.target.value })}
      />
    </Field>
  );
  function start(): void {
    setRefusal(undefined);
    try {
      // A copy is finished only by the very request that began it.
      void work.start(resuming ? initial : { ...request, ...settingsOf(name, form, capabilities.cluster) });
    } catch (thrown) {
      setRefusal(thrown);
    }
  }

  return (
    <Dialog
      title={`Copy ${request.source} as ${request.type === "enterprise" ? "an" : "a"} ${GRAPH_TYPE_WORDS[request.type].label}`}
      description="Creates new collections with the same rules, indexes and documents, and points the copied edges at them. The original is not touched."
      size="md"
      onClose={leave}
      onSubmit={() => !work.running && !work.result && start()}
      footer={
        <>
          <Button onClick={leave}>{work.result ? "Done" : "Not now"}</Button>
          {work.result ? (
            <LinkButton variant="primary" href={graphAddress(database, name, "model")} onClick={onClose}>
              Open {name}
            </LinkButton>
          ) : (
            <Button type="submit" variant="primary" busy={work.running}>
              {resuming || stopped ? "Finish the copy" : "Copy"}
            </Button>
          )}
        </>
      }
    >
      <BypassNotice what="Copying" />
      {work.running && <WorkProgress work={work} verb="Starting" />}
      {!failure?.field && <FailureNotice error={error} />}
      {stopped && (
        <Notice tone="warning">
          The copy is unfinished. Finish it now or later from its model, or drop it with its collections.
        </Notice>
      )}
      {work.result ? (
        <CopiedCollections copied={work.result} />
      ) : (
        <fieldset disabled={settled} className="flex min-w-0 flex-col gap-3">
          <div className="grid grid-cols-2 gap-3">
            {input("name", "Name of the copy")}
            {input("suffix", "Added to each collection's name")}
          </div>
          <TypeSettings form={form} errorAt={errorAt} onChange={setForm} />
          {NEW_KEYS[request.type] && <p className="text-muted">{NEW_KEYS[request.type]}</p>}
        </fieldset>
      )}
    </Dialog>
  );
}
