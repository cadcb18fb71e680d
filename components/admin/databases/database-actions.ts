import type { NewDatabase } from "@/lib/domain/admin/database-input";
import type { Action } from "@/lib/domain/wire/action";

export interface DatabaseActions {
  createDatabase: Action<NewDatabase, void>;
  dropDatabase: Action<{ name: string }, void>;
  turnOnTeamFeatures: Action<{ name: string }, void>;
}
