import { z } from "zod";
import { route } from "@/app/_server/route";
import { readCluster } from "@/lib/monitoring/cluster";

export const POST = route(z.object({}), readCluster);
