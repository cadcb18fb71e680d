import { useMutation } from "@tanstack/react-query";
import { SpellCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { BatchStatus } from "@/components/changes/batch-status";
import { Button, EmptyState, FailureNotice, Notice, Segmented, WorkProgress } from "@/components/ui";
import { useLongWork } from "@/components/ui/client";
import type { CleaningRequest, CleaningScope } from "@/lib/domain/cleaning/cleaning";
import {
  MAX_SPELLING_LENGTH,
  METHOD_NAMES,
  METHODS,
  type Cluster,
  type FoundClusters,
  type Method,
} from "@/lib/domain/cleaning/clusters";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { ClusterItem, unificationOf, type ClusterState } from "./cluster-item";
import { PanelLayout } from "./panel-layout";
import { useApplyCleaning } from "./use-apply-cleaning";
import { useSearch } from "./use-search";

const HINTS: Record<Method, string> = {
  case: "With spacing and punctuation: São Tomé, sao tome.",
  order: "Also swapped words: Ada Lovelace, Lovelace Ada.",
  typos: "Also a slip or two. Check each: Iran and Iraq differ as little.",
  sound: "Also what sounds alike in English: Stephen, Steven.",
};

function summaryOf({ clusters, total, different, tooLong }: FoundClusters): string {
  return [
    `${countOf(total, "cluster")} among ${countOf(different, "spelling")}.`,
    total > clusters.length && `The surest ${clusters.length} are listed: unify these, then search again.`,
    tooLong > 0 && `${formatNumber(tooLong)} of over ${MAX_SPELLING_LENGTH} characters left out.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** An attribute's spellings that may mean the same, each cluster with the button that unifies it. */
export function ClustersPanel({
  scope,
  onBusy,
}: {
  scope: CleaningScope | undefined;
  onBusy: (busy: boolean) => void;
}): ReactNode {
  const [method, setMethod] = useState<Method>("typos");
  const [states, setStates] = useState(new Map<Cluster, ClusterState>());
  const search = useSearch("cleaning/clusters", scope && { ...scope, method });
  const planning = useLongWork("cleaning/preview");
  const { apply, batches } = useApplyCleaning();
  const stateOf = (cluster: Cluster): ClusterState => states.get(cluster) ?? {};
  const change = (cluster: Cluster, part: ClusterState): void =>
    setStates((all) => new Map(all).set(cluster, { ...all.get(cluster), ...part }));

  const unifying = useMutation({
    async mutationFn(chosen: Cluster[]) {
      const clusters = chosen.map((cluster) => unificationOf(cluster, stateOf(cluster)));
      const request: CleaningRequest = { ...scope!, cleaning: { kind: "unify", clusters } };
      batches.reset();
      const preview = await planning.start(request);
      if (!preview || (preview.documents === 0 && preview.refused.total > 0)) return;
      // This is told of an undo too.
      const reopen = (): void => chosen.forEach((cluster) => change(cluster, { done: undefined }));
      if (preview.documents > 0 && !(await apply(request, preview, reopen))) return;
      for (const cluster of chosen) change(cluster, { done: scope?.proposing ? "Proposed" : "Unified" });
    },
    onMutate: () => onBusy(true),
    onSettled: () => onBusy(false),
  });

  const { clusters = [] } = search.result ?? {};
  // Typos and sounds each need a look.
  const sure = clusters.filter(({ method: found }) => found === "case" || found === "order");
  const open = sure.filter(
    (cluster) => !stateOf(cluster).done && unificationOf(cluster, stateOf(cluster)).from.length > 0,
  );
  const refused = planning.result?.refused;
  const running = search.running ? search : planning.running && planning;
  return (
    <PanelLayout
      controls={
        <fieldset disabled={unifying.isPending} className="flex min-w-0 items-center gap-3">
          <Segmented
            label="Spellings that differ in"
            value={method}
            options={METHOD_NAMES.map((value) => ({ value, label: METHODS[value] }))}
            onChange={setMethod}
          />
          <p className="min-w-0 flex-1 text-xs text-muted">{HINTS[method]}</p>
          <Button size="sm" variant="ghost" onClick={search.again}>
            Search again
          </Button>
        </fieldset>
      }
      status={
        running ? <WorkProgress work={running} verb="Reading" /> : search.result && summaryOf(search.result)
      }
      action={
        <Button
          disabledReason={
            open.length === 0 && "None is left that differs only in case, accents or word order."
          }
          busy={unifying.isPending}
          onClick={() => unifying.mutate(open)}
        >
          Unify {countOf(open.length, "sure cluster")}
        </Button>
      }
    >
      {(batches.running || batches.error || Boolean(batches.result?.skipped)) && (
        <BatchStatus work={batches} total={planning.result?.documents ?? 0} />
      )}
      <FailureNotice error={search.error ?? planning.error ?? unifying.error} />
      {refused?.first[0] && (
        <Notice tone="warning">
          {countOf(refused.total, "value")} cannot be changed. In {refused.first[0].document}:{" "}
          {refused.first[0].problem}
        </Notice>
      )}
      {search.result && clusters.length === 0 && (
        <EmptyState icon={<SpellCheck />} title="No spellings to unify">
          {search.result.different === 0
            ? "This attribute holds no text here."
            : "No two differ only in this way."}
        </EmptyState>
      )}
      {clusters.length > 0 && (
        <ul aria-label="Clusters" className="card min-h-0 divide-y overflow-y-auto">
          {clusters.map((cluster) => (
            <ClusterItem
              key={cluster.spellings[0]!.text}
              cluster={cluster}
              state={stateOf(cluster)}
              busy={unifying.isPending}
              onChange={(part) => change(cluster, part)}
              onUnify={() => unifying.mutate([cluster])}
            />
          ))}
        </ul>
      )}
    </PanelLayout>
  );
}
