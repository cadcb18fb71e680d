import { z } from "zod";
import { route } from "@/app/_server/route";
import { readRetention } from "@/lib/history/retention";

export const POST = route(z.object({}), readRetention);
