import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listProposals } from "@/lib/server/proposals/store";

export const POST = route(
  z.object({ closed: z.boolean(), mine: z.boolean(), after: z.string() }).partial(),
  listProposals,
);
