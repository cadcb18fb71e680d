"use client";
import { GitPullRequestArrow } from "lucide-react";
import { useSearchParams } from "next/navigation";
import { useState, type ReactNode } from "react";
import { Byline } from "@/components/history/byline";
import { Comments, CommentsLabel } from "@/components/history/comments";
import { Presence } from "@/components/live/presence";
import { TeamGate } from "@/components/team/team-gate";
import { PageHeader, ReadView, Tabs, useUnsavedGuard } from "@/components/ui";
import { useRead, useUnsavedText } from "@/components/ui/client";
import { Workspace } from "@/components/ui/workspace";
import type { Revision } from "@/lib/domain/model/model-draft";
import type { Review } from "@/lib/domain/proposals/review";
import { TEAM } from "@/lib/domain/team/team-collections";
import { DifferenceList } from "./difference-list";
import { ReviewActions } from "./review-actions";
import { ReviewCanvas } from "./review-canvas";
import { StatusBadge } from "./status-badge";
import { DraftCanvas, DraftSteps } from "./draft-review";
import { useChoice, type Choice } from "./use-choice";

const subjectOf = ({ _key }: Review): string => `${TEAM.proposals.name}/${_key}`;

function DraftBody({
  review,
  draft,
  comments,
}: {
  review: Review;
  draft: Revision;
  comments: ReactNode;
}): ReactNode {
  const [tab, setTab] = useState(useSearchParams().has("comments") ? "comments" : "differences");
  const tabs = [
    { value: "differences", label: "Differences" },
    { value: "comments", label: <CommentsLabel subject={subjectOf(review)} /> },
  ];
  const inspector = (
    <Tabs label="About this proposal" tabs={tabs} value={tab} onChange={setTab}>
      {tab === "comments" ? comments : <DraftSteps review={review} />}
    </Tabs>
  );
  return (
    <Workspace inspectorWidth={460} inspector={inspector}>
      <DraftCanvas draft={draft} />
    </Workspace>
  );
}

/** The differences take the room. A picture says more than they do only where there are edges. */
function ChangesBody({
  review,
  choice,
  comments,
}: {
  review: Review;
  choice: Choice;
  comments: ReactNode;
}): ReactNode {
  const [selected, setSelected] = useState<string>();
  const hasEdges = review.parts.some(({ items }) => items.some(({ ends }) => ends?.length));
  const inspector = (
    <>
      {hasEdges && <ReviewCanvas review={review} onSelect={setSelected} />}
      <h2 className="flex h-9 shrink-0 items-center gap-1.5 border-b px-3 font-medium">
        <CommentsLabel subject={subjectOf(review)} />
      </h2>
      {comments}
    </>
  );
  return (
    <Workspace inspectorWidth={360} inspector={inspector}>
      <div className="min-h-0 flex-1 overflow-y-auto">
        <DifferenceList review={review} choice={choice} selected={selected} />
      </div>
    </Workspace>
  );
}

function ReviewView({ review }: { review: Review }): ReactNode {
  const subject = subjectOf(review);
  const choice = useChoice(review);
  const [comment, setComment] = useUnsavedText(`comment on ${subject}`);
  useUnsavedGuard(comment.trim() !== "", () => setComment(""));
  const comments = <Comments subject={subject} text={comment} onText={setComment} />;
  return (
    <>
      <PageHeader
        title={review.title}
        icon={<GitPullRequestArrow />}
        actions={<ReviewActions review={review} choice={choice} />}
      >
        <StatusBadge {...review} />
        <span className="shrink-0">
          <Byline user={review.author} at={review.updatedAt} />
        </span>
        <Presence id={subject} />
      </PageHeader>
      {review.draft ? (
        <DraftBody review={review} draft={review.draft} comments={comments} />
      ) : (
        <ChangesBody review={review} choice={choice} comments={comments} />
      )}
    </>
  );
}

function Loaded({ proposal }: { proposal: string }): ReactNode {
  const read = useRead("proposals/review", { key: proposal });
  // What is approved must be what was read, so a copy from an earlier visit is never shown first.
  const fresh = read.isFetchedAfterMount ? read : ({ ...read, data: undefined } as typeof read);
  return <ReadView read={fresh}>{(review) => <ReviewView review={review} />}</ReadView>;
}

export function ReviewPage({ proposal }: { proposal: string }): ReactNode {
  return (
    <TeamGate needs={TEAM.proposals}>
      <Loaded proposal={proposal} />
    </TeamGate>
  );
}
