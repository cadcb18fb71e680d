import { z } from "zod";
import { route } from "@/app/_server/route";
import { readOutline } from "@/lib/catalogue/outline";

export const POST = route(z.object({}), readOutline);
