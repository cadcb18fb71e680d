import type { ReactNode } from "react";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { LinkButton, Notice } from "@/components/ui";
import { useDatabase, useRead } from "@/components/ui/client";
import { TEAM } from "@/lib/domain/team/team-collections";
import { graphAddress } from "@/lib/domain/urls/addresses";

export function DriftNotice({ graph }: { graph: string }): ReactNode {
  const { database } = useDatabase();
  const enabled = !useTeamDisabledReason(TEAM.history, "read");
  const { data } = useRead("model/drift", { graph }, { enabled });
  return (
    data?.drift === "outside" && (
      <Notice
        className="rounded-none"
        action={
          <LinkButton size="sm" href={graphAddress(database, graph, "history")}>
            See what changed
          </LinkButton>
        }
      >
        This model was changed outside Edgewise since its last version.
      </Notice>
    )
  );
}
