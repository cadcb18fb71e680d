import { refuse } from "@/lib/domain/failure/failure";

/** The `format` attribute of every document in a team collection. */
export const TEAM_FORMAT = 1;

export interface TeamDocument {
  _key: string;
  format: number;
}

export function refuseNewer(what: string, found: number, known: number): void {
  if (found <= known) return;
  refuse(
    "unsupported",
    `${what} was written by a newer Edgewise (format ${found}; this one reads ${known}).`,
    {
      advice: "Update Edgewise to use it.",
    },
  );
}

/** Pass whatever is read from a team collection through this. */
export function readable<T extends TeamDocument>(document: T): T {
  refuseNewer("This team data", document.format, TEAM_FORMAT);
  return document;
}
