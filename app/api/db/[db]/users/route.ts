import { z } from "zod";
import { route } from "@/lib/api/support/route";
import { listUsers } from "@/lib/server/admin/users/list-users";

export const POST = route(z.object({}), listUsers);
