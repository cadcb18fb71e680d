import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readOutline } from "@/lib/server/catalogue/outline";

export const POST = route(z.object({}), readOutline);
