import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listPeople } from "@/lib/server/history/activity";

export const POST = route(z.object({}), listPeople);
