"use client";
import { GitPullRequestArrow } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Byline } from "@/components/history/byline";
import { Comments, CommentsLabel } from "@/components/history/comments";
import { TeamGate } from "@/components/team/team-gate";
import { PageHeader, ReadView, Tabs, useUnsavedGuard } from "@/components/ui";
import { useRead, useUnsavedText } from "@/components/ui/client";
import { Workspace } from "@/components/ui/workspace";
import type { Review } from "@/lib/domain/proposals/review";
import { TEAM } from "@/lib/domain/team/team-collections";
import { DifferenceList } from "./difference-list";
import { ReviewActions } from "./review-actions";
import { ReviewCanvas } from "./review-canvas";
import { StatusBadge } from "./status-badge";
import { DraftCanvas, DraftSteps } from "./draft-review";

function ReviewView({ review }: { review: Review }): ReactNode {
  const [tab, setTab] = useState("differences");
  const [selected, setSelected] = useState<string>();
  const subject = `${TEAM.proposals.name}/${review._key}`;
  const [comment, setComment] = useUnsavedText(`comment on ${subject}`);
  useUnsavedGuard(comment.trim() !== "", () => setComment(""));
  const tabs = [
    { value: "differences", label: "Differences" },
    { value: "comments", label: <CommentsLabel subject={subject} /> },
  ];
  return (
    <>
      <PageHeader
        title={review.title}
        icon={<GitPullRequestArrow />}
        actions={<ReviewActions review={review} />}
      >
        <StatusBadge {...review} />
        <span className="shrink-0">
          <Byline user={review.author} at={review.updatedAt} />
        </span>
      </PageHeader>
      <Workspace
        inspectorWidth={460}
        inspector={
          <Tabs label="About this proposal" tabs={tabs} value={tab} onChange={setTab}>
            {tab === "comments" ? (
              <Comments subject={subject} text={comment} onText={setComment} />
            ) : review.draft ? (
              <DraftSteps review={review} />
            ) : (
              <DifferenceList review={review} selected={selected} />
            )}
          </Tabs>
        }
      >
        {review.draft ? (
          <DraftCanvas draft={review.draft} />
        ) : (
          <ReviewCanvas
            review={review}
            onSelect={(id) => {
              setSelected(id);
              if (id) setTab("differences");
            }}
          />
        )}{" "}
      </Workspace>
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
