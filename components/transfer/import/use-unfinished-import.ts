import { useDatabase, useStored } from "@/components/ui/client";
import { importNoteSchema } from "@/lib/domain/work/released-work";
import {
  unfinishedImportSchema,
  workOfImport,
  type ImportNote,
  type UnfinishedImport,
} from "@/lib/domain/work/unfinished-work";

/** The browser keeps an import's record: only it has the files, and its user may be allowed to write nothing else. */
export function useUnfinishedImport(): [UnfinishedImport | null, (note: ImportNote | null) => void] {
  const { user } = useDatabase();
  const [work, setWork] = useStored("unfinished work", 1, unfinishedImportSchema, null);
  const [released, setReleased] = useStored("unfinished import", 1, importNoteSchema, null);
  function note(next: ImportNote | null): void {
    setWork(next && workOfImport(user, next));
    if (released) setReleased(null);
  }
  return [work ?? (released && workOfImport(user, released)), note];
}
