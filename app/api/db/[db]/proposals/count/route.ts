import { z } from "zod";
import { route } from "@/app/_server/route";
import { countOpenProposals } from "@/lib/proposals/store";

export const POST = route(z.object({}), countOpenProposals);
