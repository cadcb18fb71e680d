import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { refuse } from "@/lib/domain/failure/failure";
import { dataDir } from "../support/variables";

function refuseFolder(error: unknown): never {
  const { code } = error as NodeJS.ErrnoException;
  const cause = code === "ENOSPC" ? "its disk is full" : code;
  refuse("unavailable", `The data folder ${dataDir()} cannot be used (${cause}).`, {
    advice: "Set EDGEWISE_DATA_DIR to a folder that you may write to.",
  });
}

export function readDataFile(name: string): string | undefined {
  try {
    return readFileSync(path.join(dataDir(), name), "utf8");
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "ENOENT" ? undefined : refuseFolder(error);
  }
}

/** Writes a file that only this user may read, whole or not at all. */
export function writeDataFile(name: string, text: string): void {
  const file = path.join(dataDir(), name);
  try {
    mkdirSync(dataDir(), { recursive: true, mode: 0o700 });
    writeFileSync(`${file}.new`, text, { mode: 0o600 });
    renameSync(`${file}.new`, file);
  } catch (error) {
    refuseFolder(error);
  }
}

export function removeDataFile(name: string): void {
  rmSync(path.join(dataDir(), name), { force: true });
}
