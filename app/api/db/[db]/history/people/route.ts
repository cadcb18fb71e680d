import { z } from "zod";
import { route } from "@/app/_server/route";
import { listPeople } from "@/lib/history/activity";

export const POST = route(z.object({}), listPeople);
