"use client";
import { useMutation } from "@tanstack/react-query";
import { Lock, Users } from "lucide-react";
import type { ReactNode } from "react";
import { useActions } from "@/components/data/actions-context";
import { useDatabase, useRefresh } from "@/components/data/database-context";
import { useStructureBlock } from "@/components/data/use-write-block";
import { Button } from "@/components/ui/button";
import { EmptyState } from "@/components/ui/empty-state";
import { toastFailure } from "@/components/ui/toast";
import type { TeamCollection } from "@/lib/team/team-collections";
import type { TeamActions } from "./team-actions";
import { useTeamBlock } from "./use-team-block";

/** Shows `children` where this team collection can be read, and otherwise what to do about it. */
export function TeamGate({ needs, children }: { needs: TeamCollection; children: ReactNode }): ReactNode {
  const { teamCollections, database } = useDatabase();
  const blocked = useTeamBlock(needs, "read");
  const cannotEnable = useStructureBlock();
  const { enableTeam } = useActions<TeamActions>();
  const refresh = useRefresh();
  const enabling = useMutation({
    mutationFn: () => enableTeam({}).then(() => refresh()),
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
