import { rmSync } from "node:fs";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { refuse } from "@/lib/domain/failure/failure";
import { processWide } from "./process-wide";

const inUse = processWide("temporary-folders", () => {
  const folders = new Set<string>();
  // Stopping the dashboard does not wait for imports and exports.
  process.once("exit", () => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));
  return folders;
});

/** A private folder, removed again when `work` ends. */
export async function withTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(path.join(tmpdir(), "edgewise-"));
  inUse.add(folder);
  try {
    return await work(folder);
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ENOSPC") throw error;
    return refuse("unavailable", "The disk that Edgewise writes to is full.", { advice: "Free some space." });
  } finally {
    await rm(folder, { recursive: true, force: true });
    inUse.delete(folder);
  }
}
