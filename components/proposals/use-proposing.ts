import { z } from "zod";
import { useTeamDisabledReason } from "@/components/team/use-team-disabled-reason";
import { useDatabase, useStored } from "@/components/ui/client";
import { TEAM } from "@/lib/domain/team/team-collections";

const storedSchema = z.object({
  on: z.boolean(),
  current: z.object({ key: z.string(), title: z.string() }).optional(),
});
type Stored = z.output<typeof storedSchema>;

export interface Proposing extends Stored {
  /** This user may write proposals. */
  available: boolean;
  /** And nothing else, so the switch is always on. */
  forced: boolean;
  setOn: (on: boolean) => void;
  setCurrent: (current: Stored["current"]) => void;
}

/** Whether changes go into a proposal, and into which. This browser remembers it. */
export function useProposing(): Proposing {
  const { collections, writable, access } = useDatabase();
  const [stored, store] = useStored<Stored>("proposing", 1, storedSchema, { on: false });
  const available = !useTeamDisabledReason(TEAM.proposals, "write");
  const writesData =
    collections.length > 0 ? collections.some(({ name }) => writable.includes(name)) : access === "rw";
  const forced = available && !writesData;
  return {
    available,
    forced,
    on: available && (forced || stored.on),
    current: stored.current,
    setOn: (on) => store((now) => ({ ...now, on })),
    setCurrent: (current) => store((now) => ({ ...now, current })),
  };
}
