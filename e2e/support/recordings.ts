import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import type { SentRequest } from "@/testing/sent-request";

/** Playwright empties its output folder before each run. */
const FOLDER = path.resolve(import.meta.dirname, "../../test-results/requests");

const RECORDER = {
  RECORD_REQUESTS_IN: FOLDER,
  NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ""} --import ${new URL("record-requests.js", import.meta.url)}`,
};

export const RECORDING_VARIABLES = process.env.RECORD_REQUESTS === "false" ? {} : RECORDER;

/** `sender` is the dashboard's address that caused the request, or the command and its flags. */
export function recordedRequests(): (SentRequest & { sender: string })[] {
  const lines = readdirSync(FOLDER).flatMap((file) =>
    readFileSync(path.join(FOLDER, file), "utf8").split("\n"),
  );
  return [...new Set(lines)].filter(Boolean).map((line) => JSON.parse(line));
}
