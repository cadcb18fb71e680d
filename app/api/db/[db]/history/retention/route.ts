import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readRetention } from "@/lib/server/history/retention";

export const POST = route(z.object({}), readRetention);
