import { z } from "zod";
import { listColleagues } from "@/lib/server/inbox/list-colleagues";
import { readInbox } from "@/lib/server/inbox/read-inbox";
import { route } from "./support/route";

export const inboxRoutes = {
  inbox: route(z.object({}), readInbox, { reads: ["proposals", "comments", "inbox"] }),
  "inbox/people": route(z.object({}), listColleagues),
};
