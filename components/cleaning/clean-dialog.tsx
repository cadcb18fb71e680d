import { useState, type ReactNode } from "react";
import { useIsProposing } from "@/components/changes/bypass-notice";
import { NoHistoryNotice } from "@/components/history/no-history-notice";
import { Dialog, Tabs } from "@/components/ui";
import { PathField, type TypedPath } from "@/components/ui/filter/attribute-input";
import { useAttributes } from "@/components/ui/filter/use-attributes";
import type { Cleaning } from "@/lib/domain/cleaning/cleaning";
import type { Matching } from "@/lib/domain/table/table-view";
import { countOf } from "@/lib/domain/text/format";
import { ClustersPanel } from "./clusters-panel";
import { cleaningOf, NEW_FORM, TransformFields } from "./transform-fields";
import { TransformPanel } from "./transform-panel";

export interface CleanTarget extends Matching {
  /** The attribute to start with. */
  attribute: string | undefined;
  /** Only these documents, instead of all that match. */
  keys?: string[];
}

const TABS: { value: Cleaning["kind"]; label: string }[] = [
  { value: "unify", label: "Unify spellings" },
  { value: "trim", label: "Trim" },
  { value: "case", label: "Change case" },
  { value: "replace", label: "Find and replace" },
  { value: "split", label: "Split" },
  { value: "join", label: "Join" },
];

export function CleanDialog({ target, onClose }: { target: CleanTarget; onClose: () => void }): ReactNode {
  const { collection, keys, attribute: first } = target;
  const { attributes: known } = useAttributes([collection]);
  const [attribute, setAttribute] = useState<TypedPath>({
    name: first ?? "",
    path: first === undefined ? [] : [first],
  });
  const [kind, setKind] = useState<Cleaning["kind"]>("unify");
  const [form, setForm] = useState(NEW_FORM);
  const [busy, setBusy] = useState(false);
  const proposing = useIsProposing();
  const { path } = attribute;
  const filter: Matching["filter"] = keys ? [{ path: ["_key"], is: "in", value: keys }] : target.filter;
  const scope = path.length > 0 ? { collection, filter, path, proposing } : undefined;
  const cleaning = kind === "unify" ? undefined : cleaningOf(kind, form, path, known);
  const everything = filter.length > 0 ? "All that match the filter" : `Everything in ${collection}`;
  return (
    <Dialog
      size="xl"
      title="Clean values"
      description={keys ? `The ${countOf(keys.length, "selected row")}.` : `${everything}, on screen or not.`}
      onClose={onClose}
    >
      <fieldset disabled={busy} className="flex shrink-0 items-end gap-3">
        <PathField className="w-64 shrink-0" known={known} value={attribute} onChange={setAttribute} />
        <NoHistoryNotice />
      </fieldset>
      <Tabs
        label="Ways to clean"
        tabs={TABS}
        value={kind}
        onChange={(next) => !busy && setKind(next)}
        className="-mx-1 flex-initial"
      >
        {kind === "unify" ? (
          <ClustersPanel scope={scope} onBusy={setBusy} />
        ) : (
          <TransformPanel
            key={kind}
            request={scope && cleaning && { ...scope, cleaning }}
            fields={<TransformFields kind={kind} form={form} known={known} onChange={setForm} />}
            onBusy={setBusy}
            onDone={onClose}
          />
        )}
      </Tabs>
    </Dialog>
  );
}
