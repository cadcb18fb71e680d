import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import path from "node:path";
import { refuse } from "@/lib/failure/failure";

/** A private folder, removed again when `work` ends. */
export async function withTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = await mkdtemp(path.join(tmpdir(), "edgewise-"));
  try {
    return await work(folder);
  } catch (error) {
    if ((error as NodeJS.ErrnoException | undefined)?.code !== "ENOSPC") throw error;
    return refuse("unavailable", "The disk that Edgewise writes to is full.", { advice: "Free some space." });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
