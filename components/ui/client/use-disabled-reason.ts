import { useDatabase } from "./database-context";

/** Why this user may not change the database's graphs, collections and indexes, or false if they may. */
export function useStructureDisabledReason(): string | false {
  const { access, database } = useDatabase();
  return access !== "rw" && `This needs the right to administer ${database}.`;
}

/** For a collection: why this user may not change its documents, or false if they may. */
export function useWriteDisabledReason(): (collection: string) => string | false {
  const { writable } = useDatabase();
  return (collection) => !writable.includes(collection) && `You may read ${collection} but not change it.`;
}
