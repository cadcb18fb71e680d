import { readFileSync } from "node:fs";
import path from "node:path";
import { modelOfFile, readModelFile } from "@/lib/domain/model/file/read-model-file";
import type { Model } from "@/lib/domain/model/model";

/** A model file as the first release writes it. Every later one must open it, so it is never edited. */
export const VERSION_1_FILE = path.join(import.meta.dirname, "fixtures/model-version-1.json");
export const VERSION_1_TEXT = readFileSync(VERSION_1_FILE, "utf8");

export const NOTHING = {
  capabilities: { version: "3.12", enterprise: false, cluster: false },
  graph: null,
  otherGraphs: [],
  collections: [],
};

export function modelIn(content: string | Buffer): Model {
  return modelOfFile(readModelFile(Buffer.from(content)), NOTHING);
}
