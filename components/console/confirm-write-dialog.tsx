import type { ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { Badge, FormDialog, Notice } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { AqlText } from "./editor/aql-text";
import type { Run } from "./result/use-runs";

const EFFECTS: Record<string, string> = {
  INSERT: "Inserts documents into",
  UPDATE: "Updates documents in",
  REPLACE: "Replaces documents in",
  REMOVE: "Removes documents from",
  UPSERT: "Inserts or changes documents in",
};

interface ConfirmWriteDialogProps {
  request: NonNullable<Run["unconfirmed"]>;
  onConfirm: () => void;
  onClose: () => void;
}

export function ConfirmWriteDialog({ request, onConfirm, onClose }: ConfirmWriteDialogProps): ReactNode {
  const { database, graphs } = useDatabase();
  const { mode, query, writes } = request;
  const removals = writes
    .filter(({ operation }) => operation === "REMOVE")
    .map(({ collection }) => collection);
  const strandsEdges = graphs
    .flatMap(({ edgeDefinitions }) => edgeDefinitions)
    .some(({ from, to }) => [...from, ...to].some((name) => removals.includes(name)));
  const parameters = Object.entries(query.bindVars).map(
    ([name, value]) => `\n// @${name} is ${stringifyJson(value).slice(0, 200)}`,
  );
  return (
    <FormDialog
      size="md"
      title="Run a query that writes?"
      description={`It changes data in ${database}${mode === "profile" ? ", also when it is profiled" : ""}. Edgewise cannot undo it.`}
      submitLabel="Run and write"
      destructive={removals.length > 0}
      onSubmit={onConfirm}
      onClose={onClose}
    >
      <ul className="flex flex-col gap-1">
        {writes.map(({ operation, collection }) => (
          <li key={collection} className="flex items-center gap-2">
            <Badge tone={operation === "REMOVE" ? "danger" : "warning"}>{operation}</Badge>
            <span className="min-w-0 wrap-anywhere">
              {EFFECTS[operation] ?? "Writes to"} <strong className="font-semibold">{collection}</strong>
            </span>
          </li>
        ))}
      </ul>
      <AqlText
        text={query.query.trim() + parameters.join("")}
        className="block max-h-48 overflow-y-auto rounded-md border bg-frame p-3"
      />
      {strandsEdges && <Notice tone="warning">AQL leaves the edges of a removed vertex behind.</Notice>}
      <BypassNotice what="A query" />
    </FormDialog>
  );
}
