"use client";
import { GitPullRequestArrow } from "lucide-react";
import Link from "next/link";
import { useState, type ReactNode } from "react";
import { Byline } from "@/components/history/byline";
import { MoreButton } from "@/components/history/more-button";
import { TeamGate } from "@/components/team/team-gate";
import { EmptyState, PageBody, PageHeader, ReadView, Segmented } from "@/components/ui";
import { useDatabase, usePages } from "@/components/ui/client";
import { TEAM } from "@/lib/domain/team/team-collections";
import { countOf } from "@/lib/domain/text/format";
import { databaseAddress } from "@/lib/domain/urls/addresses";
import { ApprovalRuleButton } from "./approval-rule-button";
import { StatusBadge } from "./status-badge";
import { useProposing } from "./use-proposing";

const LISTS = [
  { value: "open", label: "Open" },
  { value: "closed", label: "Closed" },
];

function ProposalList({ closed }: { closed: boolean }): ReactNode {
  const { database } = useDatabase();
  const { available, on } = useProposing();
  const pages = usePages("proposals/list", { closed });
  const advice = on
    ? "Edit something in a table or on the canvas to start one."
    : "Switch on “Propose changes” in the navigation, then edit as usual.";
  return (
    <ReadView read={pages.read}>
      {(proposals) =>
        proposals.length === 0 ? (
          <EmptyState
            icon={<GitPullRequestArrow />}
            title={closed ? "No closed proposals" : "No open proposals"}
          >
            A proposal collects changes for review, and leaves the data alone until it is approved.{" "}
            {available && advice}
          </EmptyState>
        ) : (
          <PageBody narrow>
            <ul aria-label="Proposals" className="card divide-y overflow-hidden">
              {proposals.map((proposal) => (
                <li key={proposal._key}>
                  <Link
                    prefetch={false}
                    href={databaseAddress(database, "proposals", proposal._key)}
                    className="flex items-center gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-subtle"
                  >
                    <GitPullRequestArrow aria-hidden className="text-muted" />
                    <span className="min-w-0 flex-1">
                      <span className="block truncate font-medium">{proposal.title}</span>
                      <span className="block truncate text-xs text-muted">
                        <Byline user={proposal.author} at={proposal.updatedAt} /> ·{" "}
                        {proposal.ofModel
                          ? `${countOf(proposal.size, "step")} of the model`
                          : countOf(proposal.size, "change")}
                      </span>
                    </span>
                    <StatusBadge {...proposal} />
                  </Link>
                </li>
              ))}
            </ul>
            <MoreButton pages={pages}>Show earlier proposals</MoreButton>
          </PageBody>
        )
      }
    </ReadView>
  );
}

export function ProposalsPage(): ReactNode {
  const [list, setList] = useState("open");
  return (
    <>
      <PageHeader
        title="Proposals"
        icon={<GitPullRequestArrow />}
        actions={
          <>
            <ApprovalRuleButton />
            <Segmented label="Which proposals" options={LISTS} value={list} onChange={setList} />
          </>
        }
      />
      <TeamGate needs={TEAM.proposals}>
        <ProposalList closed={list === "closed"} />
      </TeamGate>
    </>
  );
}
