"use client";
import clsx from "clsx";
import {
  AtSign,
  CheckCheck,
  CircleCheck,
  CircleX,
  GitPullRequestArrow,
  Inbox,
  MessageSquare,
  type LucideIcon,
} from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { TeamGate } from "@/components/team/team-gate";
import { Button, EmptyState, PageBody, PageHeader, ReadView, TimeAgo } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { splitId } from "@/lib/domain/changes/document";
import { INBOX_DAYS, MAX_INBOX_ITEMS, type InboxItem } from "@/lib/domain/inbox/inbox";
import { TEAM } from "@/lib/domain/team/team-collections";
import { collectionAddress, databaseAddress, withSearch } from "@/lib/domain/urls/addresses";
import { useInbox } from "./use-inbox";

const KINDS: Record<InboxItem["kind"], { Icon: LucideIcon; words: string }> = {
  request: { Icon: GitPullRequestArrow, words: "asks for a review of" },
  approved: { Icon: CircleCheck, words: "approved" },
  "approved-part": { Icon: CircleCheck, words: "approved part of" },
  rejected: { Icon: CircleX, words: "rejected" },
  reply: { Icon: MessageSquare, words: "replied on" },
  mention: { Icon: AtSign, words: "mentioned you on" },
};

function addressOf(database: string, { subject, text }: InboxItem): string {
  const { collection, key } = splitId(subject);
  const comments = text === undefined ? undefined : key;
  return collection === TEAM.proposals.name
    ? withSearch(databaseAddress(database, "proposals", key), { comments })
    : collectionAddress(database, collection, { key, comments });
}

function Item({
  item,
  isUnread,
  onOpen,
}: {
  item: InboxItem;
  isUnread: boolean;
  onOpen: () => void;
}): ReactNode {
  const { database } = useDatabase();
  const { Icon, words } = KINDS[item.kind];
  return (
    <li>
      <Link
        prefetch={false}
        href={addressOf(database, item)}
        onClick={() => isUnread && onOpen()}
        className="flex items-start gap-3 px-4 py-2.5 -outline-offset-2 hover:bg-subtle"
      >
        <Icon aria-hidden className={clsx("mt-0.5", isUnread ? "text-accent-ink" : "text-muted")} />
        <span className="min-w-0 flex-1">
          <span className={clsx("block truncate", !isUnread && "text-muted")}>
            <span className="font-medium">{item.user}</span> {words}{" "}
            <span className="font-medium">{item.title}</span>
          </span>
          {item.text && <span className="line-clamp-2 wrap-anywhere text-muted">{item.text}</span>}
        </span>
        <span className="shrink-0 text-xs/5 text-muted">
          <TimeAgo at={item.at} />
        </span>
        <span className={clsx("mt-1.5 size-2 shrink-0 rounded-full", isUnread && "bg-accent")}>
          {isUnread && <span className="sr-only">Unread</span>}
        </span>
      </Link>
    </li>
  );
}

export function InboxPage(): ReactNode {
  const { read, unread, markRead } = useInbox();
  const markAll = unread.length > 0 && (
    <Button icon={<CheckCheck />} onClick={() => markRead(unread)}>
      Mark all as read
    </Button>
  );
  return (
    <>
      <PageHeader title="Inbox" icon={<Inbox />} actions={markAll} />
      <TeamGate needs={TEAM.comments}>
        <ReadView read={read}>
          {({ items }) =>
            items.length === 0 ? (
              <EmptyState icon={<Inbox />} title="Nothing for you">
                Proposals to review, decisions on yours, replies and @mentions appear here.
              </EmptyState>
            ) : (
              <PageBody narrow>
                <div>
                  <ul aria-label="Inbox" className="card divide-y overflow-hidden">
                    {items.map((item) => (
                      <Item
                        key={item.id}
                        item={item}
                        isUnread={unread.includes(item.id)}
                        onOpen={() => markRead([item.id])}
                      />
                    ))}
                  </ul>
                  <p className="mt-2 text-xs text-muted">
                    A request stays until its proposal is decided, and the rest for {INBOX_DAYS} days.
                    {items.length === MAX_INBOX_ITEMS && ` Only the latest ${MAX_INBOX_ITEMS} are shown.`}
                  </p>
                </div>
              </PageBody>
            )
          }
        </ReadView>
      </TeamGate>
    </>
  );
}
