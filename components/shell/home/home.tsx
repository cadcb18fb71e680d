"use client";
import { Database, Plus, Upload, Waypoints } from "lucide-react";
import type { ReactNode } from "react";
import { UnfinishedRestores } from "@/components/transfer/backup/unfinished-restores";
import {
  Button,
  EmptyState,
  FailureNotice,
  LinkButton,
  PageBody,
  PageHeader,
  Section,
} from "@/components/ui";
import { useDatabase, useRead, useStructureDisabledReason } from "@/components/ui/client";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { CollectionList } from "./collection-list";
import { GraphCard } from "./graph-card";

function NewGraphButton(): ReactNode {
  const { database } = useDatabase();
  const blocked = useStructureDisabledReason();
  const look = { variant: "primary", icon: <Plus />, children: "New graph" } as const;
  return blocked ? (
    <Button {...look} disabledReason={blocked} />
  ) : (
    <LinkButton {...look} href={databaseAddress(database, "new-graph")} />
  );
}

function FirstSteps(): ReactNode {
  const { database } = useDatabase();
  const blocked = useStructureDisabledReason();
  return (
    <>
      <NewGraphButton />
      {!blocked && (
        <LinkButton icon={<Upload />} href={databaseAddress(database, "import")}>
          Import files
        </LinkButton>
      )}
    </>
  );
}

export function Home(): ReactNode {
  const { database, graphs, collections } = useDatabase();
  const read = useRead("counts", {});
  const counts = read.data && new Map(read.data);
  return (
    <>
      <PageHeader title={database} icon={<Database />} actions={graphs.length > 0 && <NewGraphButton />} />
      <PageBody>
        <UnfinishedRestores />
        <FailureNotice error={read.error} />
        <Section title="Graphs">
          {graphs.length > 0 ? (
            <ul className="grid grid-cols-[repeat(auto-fill,minmax(19rem,1fr))] gap-4">
              {graphs.map((graph) => (
                <GraphCard key={graph.name} graph={graph} counts={counts} />
              ))}
            </ul>
          ) : (
            <div className="card py-6">
              <EmptyState icon={<Waypoints />} title="No graphs yet" actions={<FirstSteps />}>
                A graph says which collections hold vertices, and which edges may join them. Draw one, or
                import it from files.
              </EmptyState>
            </div>
          )}
        </Section>
        {collections.length > 0 && (
          <Section title="Collections">
            <CollectionList counts={counts} />
          </Section>
        )}
      </PageBody>
    </>
  );
}
