import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { readCluster } from "@/lib/server/admin/monitoring/cluster";

export const POST = route(z.object({}), readCluster);
