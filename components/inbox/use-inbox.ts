import type { UseQueryResult } from "@tanstack/react-query";
import { z } from "zod";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { toastFailure } from "@/components/ui";
import { useAction, useRead, useStored } from "@/components/ui/client";
import * as actions from "@/lib/api/inbox-actions";
import { withRead, type Inbox } from "@/lib/domain/inbox/inbox";
import { TEAM } from "@/lib/domain/team/team-collections";

const idsSchema = z.array(z.string());

/** What was read is kept in the database, so that it holds in every browser, or here for those who may not write. */
export function useInbox(): {
  read: UseQueryResult<Inbox>;
  unread: string[];
  markRead: (ids: string[]) => void;
} {
  const read = useRead("inbox", {}, { enabled: !useTeamDisabledReason(TEAM.comments, "read") });
  const mayShare = !useTeamDisabledReason(TEAM.shared, "write");
  const share = useAction(actions.markRead, { background: true });
  const [readHere, store] = useStored<string[]>("inbox", 1, idsSchema, []);
  const known = new Set([...readHere, ...(read.data?.read ?? [])]);
  return {
    read,
    unread: (read.data?.items ?? []).map(({ id }) => id).filter((id) => !known.has(id)),
    markRead(ids) {
      store((now) => withRead(now, ids));
      if (mayShare) share({ ids }).catch(toastFailure);
    },
  };
}
