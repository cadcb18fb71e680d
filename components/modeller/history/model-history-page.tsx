"use client";

import { History, Undo2 } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { useIsProposing } from "@/components/changes/bypass-notice";
import { TeamGate } from "@/components/team/team-gate";
import { Button, EmptyState, Options, ReadView, Select } from "@/components/ui";
import { useRead, useStructureDisabledReason } from "@/components/ui/client";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { Workspace } from "@/components/ui/workspace";
import { describeEntry } from "@/lib/domain/history/describe-entry";
import type { ModelHistory } from "@/lib/domain/model/versions/version";
import { TEAM } from "@/lib/domain/team/team-collections";
import { ComparisonDiagram } from "./comparison-diagram";
import { DifferenceList } from "./difference-list";
import { GoBackDialog } from "./go-back-dialog";
import { NOW, VersionList } from "./version-list";

const moment = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

function Versions({ graph, history }: { graph: string; history: ModelHistory }): ReactNode {
  const versions = history.entries.filter(({ hasVersion }) => hasVersion);
  const keys = [...(history.drift ? [NOW] : []), ...versions.map(({ _key }) => _key)];
  const asked = useSearchParams().get("version");
  const [picked, setPicked] = useState<{ key: string; other?: string }>({ key: asked ?? "" });
  const [part, setPart] = useState<{ id: string }>();
  const [goingBack, setGoingBack] = useState(false);
  const [lacksRight, proposing] = [useStructureDisabledReason(), useIsProposing()];
  const key = keys.includes(picked.key) ? picked.key : keys[0]!;
  const other = picked.other ?? keys[keys.indexOf(key) + 1] ?? key;
  // The older of the two is always the one before.
  const [after, before] = [key, other].sort((a, b) => keys.indexOf(a) - keys.indexOf(b));
  const read = useRead(
    "model/compare",
    { graph, before: before!, after: after === NOW ? undefined : after },
    { keepPrevious: true },
  );
  const choose = (id: string | undefined): void => setPart(id === undefined ? undefined : { id });
  const choices = [
    ...(history.drift ? [[NOW, "The model as it is now"] as [string, string]] : []),
    ...versions.map((entry): [string, string] => [
      entry._key,
      `${moment.format(Date.parse(entry.at) || 0)} · ${describeEntry(entry)}`,
    ]),
  ];

  return (
    <Workspace
      inspectorWidth={320}
      inspector={
        <VersionList
          history={history}
          chosen={key}
          onChoose={(chosen) => {
            setPicked({ key: chosen });
            setPart(undefined);
          }}
        />
      }
      belowHeight="38%"
      below={read.data && <DifferenceList comparison={read.data} onChoose={choose} />}
    >
      <div className="flex shrink-0 items-center gap-2 border-b px-3 py-1.5">
        <label className="flex min-w-0 flex-1 items-center gap-2">
          <span className="shrink-0 text-muted">Compare with</span>
          <Select
            className="max-w-md"
            value={other}
            onChange={({ target }) => setPicked({ key, other: target.value })}
          >
            <Options of={choices} />
          </Select>
        </label>
        <Button
          icon={<Undo2 />}
          disabledReason={
            (key === keys[0] && "Choose an earlier version in the list first.") || (!proposing && lacksRight)
          }
          onClick={() => setGoingBack(true)}
        >
          Go back to this version…
        </Button>
      </div>
      <ReadView read={read}>
        {(comparison) =>
          comparison.union.collections.length > 0 ? (
            <ComparisonDiagram comparison={comparison} chosen={part} onChoose={choose} />
          ) : (
            <EmptyState icon={<History />} title="The graph had no collections yet" />
          )
        }
      </ReadView>
      {goingBack && <GoBackDialog graph={graph} entry={key} onClose={() => setGoingBack(false)} />}
    </Workspace>
  );
}

function Loaded({ graph }: { graph: string }): ReactNode {
  return (
    <ReadView read={useRead("model/history", { graph }, { fresh: true })}>
      {(history) =>
        history.entries.some(({ hasVersion }) => hasVersion) ? (
          <Versions graph={graph} history={history} />
        ) : (
          <EmptyState icon={<History />} title="The model has no history yet">
            It begins with the next change to it. Each version can then be compared with any other, and gone
            back to.
          </EmptyState>
        )
      }
    </ReadView>
  );
}

export function ModelHistoryPage({ graph }: { graph: string }): ReactNode {
  return (
    <>
      <GraphHeader graph={graph} page="history" />
      <TeamGate needs={TEAM.history}>
        <Loaded graph={graph} />
      </TeamGate>
    </>
  );
}
