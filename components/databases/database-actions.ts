import type { NewDatabase } from "@/lib/databases/database-input";
import type { Action } from "@/lib/session/action";

export interface DatabaseActions {
  createDatabase: Action<NewDatabase, void>;
  dropDatabase: Action<{ name: string }, void>;
  turnOnTeamFeatures: Action<{ name: string }, void>;
}
