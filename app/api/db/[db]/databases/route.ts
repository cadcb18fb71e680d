import { z } from "zod";
import { route } from "@/app/_server/route";
import { listDatabases } from "@/lib/databases/manage-databases";

export const POST = route(z.object({}), listDatabases);
