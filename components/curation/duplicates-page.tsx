"use client";
import { Combine } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState, FailureNotice, PageBody, Section, WorkProgress } from "@/components/ui";
import { useDatabase, useLongWork } from "@/components/ui/client";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import { vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import type { LikenessSearch } from "@/lib/domain/curation/duplicates";
import { DuplicateGroups } from "./merge/duplicate-groups";
import { SearchForm } from "./merge/search-form";
import { UnfinishedWork } from "./unfinished-work";

export function DuplicatesPage({ graph }: { graph: string }): ReactNode {
  const { graphs, database } = useDatabase();
  const named = graphs.find(({ name }) => name === graph);
  const collections = named ? vertexCollectionsOf(named) : [];
  const finding = useLongWork("merge/alike");
  const search = (wanted: LikenessSearch): void => void finding.start(wanted);
  return (
    <>
      <GraphHeader graph={graph} page="duplicates" />
      {collections.length === 0 ? (
        <EmptyState
          icon={<Combine />}
          title={
            named ? "This graph has no vertex collections yet" : `There is no graph “${graph}” in ${database}`
          }
        >
          {named ? "Add some on its Model page." : "Choose one from the navigation."}
        </EmptyState>
      ) : (
        <PageBody narrow>
          <UnfinishedWork onChanged={() => finding.input && search(finding.input)} />
          <Section
            title="Find duplicates"
            description="Vertices that are alike in the attributes you choose, despite typos, word order, accents or gaps."
          >
            <SearchForm collections={collections} busy={finding.running} onSearch={search} />
          </Section>
          {finding.running && (
            <div className="card p-4">
              <WorkProgress verb="Searching" work={finding} />
            </div>
          )}
          <FailureNotice error={finding.error} />
          {finding.result && <DuplicateGroups search={finding.input!} found={finding.result} />}
        </PageBody>
      )}
    </>
  );
}
