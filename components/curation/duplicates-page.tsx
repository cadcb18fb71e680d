"use client";
import { Combine } from "lucide-react";
import type { ReactNode } from "react";
import { EmptyState, FailureNotice, PageBody, Section, WorkProgress } from "@/components/ui";
import { useDatabase, useLongWork } from "@/components/ui/client";
import { GraphHeader } from "@/components/ui/navigation/graph-header";
import type { Duplicates, DuplicateSearch } from "@/lib/api/curation";
import { vertexCollectionsOf } from "@/lib/domain/catalogue/graphs";
import { countOf } from "@/lib/domain/text/format";
import { DuplicateGroupItem } from "./merge/duplicate-group-item";
import { SearchForm } from "./merge/search-form";
import { UnfinishedWork } from "./unfinished-work";

function Groups({ found: { total, groups } }: { found: Duplicates }): ReactNode {
  if (groups.length === 0) {
    return (
      <EmptyState icon={<Combine />} title="No duplicates">
        No two vertices agree on these attributes. Fewer attributes find more.
      </EmptyState>
    );
  }
  return (
    <Section
      title={`${countOf(total, "group")} of duplicates`}
      description={
        total > groups.length && `${groups.length} are listed. Merge these, then search again for more.`
      }
    >
      <ul aria-label="Duplicates" className="card divide-y">
        {groups.map((group) => (
          <DuplicateGroupItem key={group.vertices[0]?.id} group={group} />
        ))}
      </ul>
    </Section>
  );
}

export function DuplicatesPage({ graph }: { graph: string }): ReactNode {
  const { graphs, database } = useDatabase();
  const named = graphs.find(({ name }) => name === graph);
  const collections = named ? vertexCollectionsOf(named) : [];
  const finding = useLongWork("merge/duplicates");
  const search = (wanted: DuplicateSearch): void => void finding.start(wanted);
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
            description="Vertices that agree on the attributes you choose, ignoring case, accents and spacing."
          >
            <SearchForm collections={collections} busy={finding.running} onSearch={search} />
          </Section>
          {finding.running && (
            <div className="card p-4">
              <WorkProgress verb="Searching" work={finding} />
            </div>
          )}
          <FailureNotice error={finding.error} />
          {finding.result && <Groups found={finding.result} />}
        </PageBody>
      )}
    </>
  );
}
