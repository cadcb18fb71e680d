import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listDatabases } from "@/lib/server/admin/databases/manage-databases";

export const POST = route(z.object({}), listDatabases);
