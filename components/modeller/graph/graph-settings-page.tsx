"use client";
import { Copy, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Notice, PageBody, Section, Table, type Column } from "@/components/ui";
import { useRead, useStructureDisabledReason } from "@/components/ui/client";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import type { NamedGraph } from "@/lib/domain/catalogue/graphs";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { CopyRequest } from "@/lib/domain/model/copy-request";
import {
  GRAPH_TYPE_WORDS,
  graphTypeDisabledReason,
  NO_EFFECT_ON_SINGLE_SERVER,
  NOT_DISJOINT,
  SETTING_WORDS,
} from "@/lib/domain/model/graph-types";
import { graphSettingsOf } from "@/lib/domain/model/live-state";
import { GRAPH_TYPES } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import { countOf, formatBytes } from "@/lib/domain/text/format";
import { DropGraphDialog } from "../dialogs/drop-graph-dialog";
import { DraftProvider, useDraft } from "../draft/draft-context";
import { Missing } from "../draft/missing";
import { CopyDialog } from "./copy-dialog";
import { RenameGraphSection } from "./rename-graph-section";
import { SatelliteCost } from "./satellite-cost";
import { UnfinishedCopy } from "./unfinished-copy";

type Setting = [label: string, value: ReactNode, meaning: string];

const COLUMNS: Column<Setting>[] = [
  { rowHeader: true, className: "w-44 align-top", cell: ([label]) => label },
  {
    className: "wrap-anywhere",
    cell: ([, value, meaning]) => (
      <>
        <p>{value}</p> <p className="text-xs text-muted">{meaning}</p>
      </>
    ),
  },
];

function Storage({ graph, cluster }: { graph: string; cluster: boolean }): ReactNode {
  const { data, error } = useRead("model/storage", { graph });
  if (!data) return error ? describeFailure(error).message : "Measuring…";
  if (!cluster) return `${formatBytes(data.bytes)} on this server`;
  return `${formatBytes(data.bytes * data.servers)} in all: ${formatBytes(data.bytes)} on each of ${countOf(data.servers, "DB-Server")}`;
}

function Settings({ graph }: { graph: NamedGraph }): ReactNode {
  const { capabilities, collections } = useDraft().live;
  const settings = graphSettingsOf(graph, capabilities);
  const { type } = settings;
  const values = {
    ...settings,
    isDisjoint: type === "smart" ? (settings.isDisjoint ? "Yes" : "No") : undefined,
  };
  const satellites = collections
    .filter((each) => each.settings.replicationFactor === "satellite")
    .map(({ name }) => name);
  const rows: (Setting | false)[] = [
    [
      "Type",
      GRAPH_TYPE_WORDS[type].label,
      `${GRAPH_TYPE_WORDS[type].summary} Fixed, as it decides how the collections are sharded.`,
    ],
    ...(Object.keys(SETTING_WORDS) as (keyof typeof SETTING_WORDS)[]).map((setting): Setting | false => {
      const { label, fixedBecause } = SETTING_WORDS[setting];
      const meaning =
        setting === "isDisjoint" && !settings.isDisjoint ? NOT_DISJOINT : SETTING_WORDS[setting].meaning;
      return (
        values[setting] !== undefined && [label, values[setting], `${meaning} Fixed, as ${fixedBecause}.`]
      );
    }),
    type !== "general" && [
      "Prototype collection",
      graph.initial ?? "None yet",
      "The graph's first collection. The others follow its sharding, so it can be dropped only with the graph.",
    ],
    (type === "smart" || type === "enterprise") && [
      "Satellite collections",
      listOf(satellites) || "None",
      "Copied in full to every DB-Server. Chosen for each vertex collection when it is created.",
    ],
    type === "satellite" && [
      "Storage",
      <Storage key="storage" graph={graph.name} cluster={capabilities.cluster} />,
      "Documents and indexes, as the server estimates them. In a cluster, every DB-Server holds a full copy.",
    ],
  ];
  return (
    <div className="card">
      <Table rows={rows.filter((row) => row !== false)} columns={COLUMNS} />
    </div>
  );
}

function SettingsPage({ name }: { name: string }): ReactNode {
  const { live } = useDraft();
  const lacksRight = useStructureDisabledReason();
  const [dialog, setDialog] = useState<"drop" | CopyRequest>();
  const close = (): void => setDialog(undefined);
  const { graph, capabilities } = live;
  if (!graph) return <Missing what={`graph “${name}”`} />;
  const { type } = graphSettingsOf(graph, capabilities);
  const copyTypes = GRAPH_TYPES.filter((each) => each !== type);
  return (
    <>
      <GraphHeader graph={name} page="settings" />
      <UnfinishedCopy />
      <PageBody narrow>
        <Section
          title="Fixed at creation"
          description="These never change. Its collections and edge definitions can, in the model."
        >
          {type !== "general" && !capabilities.cluster && <Notice>{NO_EFFECT_ON_SINGLE_SERVER}</Notice>}
          <Settings graph={graph} />
        </Section>
        {type === "satellite" && <SatelliteCost graph={name} isSatellite />}
        <Section
          title="Another type"
          description="No graph changes its type in place. A copy gets new collections, and leaves this graph as it is."
        >
          <div className="flex flex-wrap gap-2">
            {copyTypes.map((each) => (
              <Button
                key={each}
                icon={<Copy />}
                disabledReason={lacksRight || graphTypeDisabledReason(each, capabilities)}
                onClick={() =>
                  setDialog({ source: name, name: `${name}_${each}`, type: each, suffix: `_${each}` })
                }
              >
                Copy as {GRAPH_TYPE_WORDS[each].label}
              </Button>
            ))}
          </div>
        </Section>
        {type !== "satellite" && <SatelliteCost graph={name} isSatellite={false} />}
        <RenameGraphSection graph={name} />
        <Section
          title="Drop"
          description="Removes the graph and, if you ask for it, the collections that no other graph uses."
        >
          <Button
            variant="danger-quiet"
            icon={<Trash2 />}
            className="self-start border"
            disabledReason={lacksRight}
            onClick={() => setDialog("drop")}
          >
            Drop graph…
          </Button>
        </Section>
      </PageBody>
      {dialog === "drop" && <DropGraphDialog graph={name} onClose={close} />}
      {typeof dialog === "object" && <CopyDialog initial={dialog} onClose={close} />}
    </>
  );
}

export function GraphSettingsPage({ graph }: { graph: string }): ReactNode {
  return (
    <DraftProvider subject={{ graph }}>
      <SettingsPage name={graph} />
    </DraftProvider>
  );
}
