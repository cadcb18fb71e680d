import { Combine } from "lucide-react";
import { useState, type ReactNode } from "react";
import { useEditDisabledReason } from "@/components/changes/use-submit-changes";
import { Button, EmptyState, Section } from "@/components/ui";
import { pathLabel } from "@/lib/domain/changes/edits";
import { groupBy } from "@/lib/domain/collections/group-by";
import {
  confidenceOf,
  type LikenessSearch,
  type ListedDuplicates,
  type ListedGroup,
} from "@/lib/domain/curation/duplicates";
import { countOf, formatNumber } from "@/lib/domain/text/format";
import { DuplicateGroupItem, includedIn, type GroupState } from "./duplicate-group-item";
import { MergeGroupsDialog } from "./merge-groups-dialog";

export function DuplicateGroups({
  search,
  found: { total, groups },
}: {
  search: LikenessSearch;
  found: ListedDuplicates;
}): ReactNode {
  const [states, setStates] = useState(new Map<ListedGroup, GroupState>());
  const [merging, setMerging] = useState<ListedGroup[]>();
  const editDisabledReason = useEditDisabledReason();
  const stateOf = (group: ListedGroup): GroupState => states.get(group) ?? {};
  const change = (group: ListedGroup, part: GroupState): void =>
    setStates((all) => new Map(all).set(group, { ...all.get(group), ...part }));
  if (groups.length === 0) {
    return (
      <EmptyState icon={<Combine />} title="No duplicates">
        No two vertices are alike in these attributes. Other attributes may find some.
      </EmptyState>
    );
  }
  return (
    <>
      {total > groups.length && (
        <p className="text-muted">
          The surest {groups.length} of {formatNumber(total)} groups are listed. Merge these, then search
          again for more.
        </p>
      )}
      {[...groupBy(groups, ({ score }) => confidenceOf(score))].map(([confidence, own]) => {
        const open = own.filter(
          (group) => !stateOf(group).done && includedIn(group, stateOf(group)).length > 1,
        );
        const mergeAll = confidence === "Sure" && open.length > 0 && own.length > 1 && (
          <Button
            icon={<Combine />}
            disabledReason={editDisabledReason(search.collection)}
            onClick={() => setMerging(open)}
          >
            Merge {countOf(open.length, "group")}…
          </Button>
        );
        return (
          <Section
            key={confidence}
            title={`${confidence}: ${countOf(own.length, "group")}`}
            actions={mergeAll}
          >
            <ul aria-label={`${confidence} duplicates`} className="card divide-y">
              {own.map((group) => (
                <DuplicateGroupItem
                  key={group.vertices[0]!.id}
                  group={group}
                  attributes={search.paths.map(pathLabel)}
                  state={stateOf(group)}
                  onChange={(part) => change(group, part)}
                />
              ))}
            </ul>
          </Section>
        );
      })}
      {merging && (
        <MergeGroupsDialog
          groups={merging.map((group) => includedIn(group, stateOf(group)))}
          onState={(at, part) => change(merging[at]!, part)}
          onClose={() => setMerging(undefined)}
        />
      )}
    </>
  );
}
