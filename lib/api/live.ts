import { canvasNewsSchema, readCanvasNews } from "@/lib/server/live/canvas-news";
import { poll, pollSchema } from "@/lib/server/live/poll";
import { leave, visitSchema } from "@/lib/server/live/presence";
import { route } from "./support/route";

export const liveRoutes = {
  "live/poll": route(pollSchema, poll),
  "live/canvas": route(canvasNewsSchema, readCanvasNews),
  "live/leave": route(visitSchema, leave),
};
