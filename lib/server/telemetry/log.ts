import pino from "pino";
import { processWide } from "@/lib/server/process/process-wide";

const requested = process.env.EDGEWISE_LOG_LEVEL ?? "";

/** One JSON object a line, on standard error. Pass it names and counts: never a request, token or bind value. */
export const log = processWide("log", () =>
  pino(
    {
      level: requested in pino.levels.values || requested === "silent" ? requested : "info",
      base: undefined,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
    },
    process.stderr,
  ),
);
