import { z } from "zod";
import { refuse } from "@/lib/domain/failure/failure";
import { readDataFile, removeDataFile, writeDataFile } from "./data-folder";

const FILE = "first-start.json";
const noteSchema = z.object({ version: z.literal(1), generatedPassword: z.string().optional() });

/** It lies in the data folder until the sample is complete and a generated password has been shown. */
export type FirstStartNote = z.infer<typeof noteSchema>;

export function readFirstStartNote(): FirstStartNote | undefined {
  const text = readDataFile(FILE);
  try {
    return text === undefined ? undefined : noteSchema.parse(JSON.parse(text));
  } catch {
    return refuse("invalid", `${FILE} in the data folder is damaged, or from a newer Edgewise.`, {
      advice: "Update Edgewise, or remove that file.",
    });
  }
}

export function beginFirstStart(generatedPassword: string | undefined): FirstStartNote {
  const note = { version: 1, generatedPassword } as const;
  writeDataFile(FILE, JSON.stringify(note));
  return note;
}

export function endFirstStart(): void {
  removeDataFile(FILE);
}
