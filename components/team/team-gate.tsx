import { useMutation } from "@tanstack/react-query";
import { Lock, Users } from "lucide-react";
import type { ReactNode } from "react";
import { Button, EmptyState, toastFailure } from "@/components/ui";
import { useAction, useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import * as actions from "@/lib/api/team-actions";
import type { TeamCollection } from "@/lib/domain/team/team-collections";
import { useTeamDisabledReason } from "./use-team-disabled-reason";

/** Shows `children` where this team collection can be read, and otherwise what to do about it. */
export function TeamGate({ needs, children }: { needs: TeamCollection; children: ReactNode }): ReactNode {
  const { teamCollections, database } = useDatabase();
  const blocked = useTeamDisabledReason(needs, "read");
  const cannotEnable = useStructureDisabledReason();
  const enableTeam = useAction(actions.enableTeam);
  const enabling = useMutation({
    mutationFn: () => enableTeam({}),
    onError: toastFailure,
  });
  if (!blocked) return children;
  if (teamCollections.length > 0) {
    return (
      <EmptyState icon={<Lock />} title={blocked}>
        Ask an administrator for it.
      </EmptyState>
    );
  }
  return (
    <EmptyState
      icon={<Users />}
      title={`Team features are off in ${database}`}
      actions={
        <Button
          variant="primary"
          busy={enabling.isPending}
          disabledReason={cannotEnable}
          onClick={() => enabling.mutate()}
        >
          Turn on team features
        </Button>
      }
    >
      With them, each change is recorded and can be reverted, and people can comment. They add a few
      collections named edgewise_* to this database.
    </EmptyState>
  );
}
