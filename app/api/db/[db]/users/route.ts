import { z } from "zod";
import { route } from "@/app/_server/route";
import { listUsers } from "@/lib/users/list-users";

export const POST = route(z.object({}), listUsers);
