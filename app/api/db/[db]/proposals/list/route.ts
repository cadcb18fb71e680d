import { z } from "zod";
import { route } from "@/app/_server/route";
import { listProposals } from "@/lib/proposals/store";

export const POST = route(
  z.object({ closed: z.boolean(), mine: z.boolean(), after: z.string() }).partial(),
  listProposals,
);
