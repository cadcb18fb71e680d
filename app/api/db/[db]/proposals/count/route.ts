import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { countOpenProposals } from "@/lib/server/proposals/store";

export const POST = route(z.object({}), countOpenProposals);
