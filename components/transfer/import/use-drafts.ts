import { useQueries } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { callRoute, useDatabase } from "@/components/ui/client";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { MAX_ROW_LENGTH, PREVIEW_BYTES } from "@/lib/domain/transfer/limits";
import type { ReadOptions } from "@/lib/domain/transfer/mapping";
import { planFiles, type FilePlan, type Wishes } from "@/lib/domain/transfer/wizard/plan-files";
import type { Preview } from "@/lib/domain/transfer/wizard/preview";

/** What the user has said about a file. Whatever is left out is detected or guessed. */
export interface Choices extends Wishes {
  read: ReadOptions;
}

interface Chosen extends Choices {
  id: string;
  file: File;
}

export interface FileDraft extends Omit<Chosen, keyof Wishes>, FilePlan {
  preview: Preview | undefined;
  error: Error | null;
}

export interface FileDrafts {
  drafts: FileDraft[];
  add: (files: File[]) => void;
  change: (id: string, choices: Partial<Choices>) => void;
  remove: (id: string) => void;
}

async function fetchPreview(database: string, { file, read }: Chosen, signal: AbortSignal): Promise<Preview> {
  const send = (bytes: number): Promise<Preview> => {
    const upload = file.slice(0, bytes);
    const input = { name: file.name, size: upload.size, partial: upload.size < file.size, read };
    return callRoute(database, "import/preview", input, { upload, signal });
  };
  // A workbook is a zip archive, which is read from its end.
  if (
    /\.xlsx(\.gz)?$/i.test(file.name) ||
    (await file.slice(0, 2).text()) === "PK" ||
    file.size <= PREVIEW_BYTES
  ) {
    return send(file.size);
  }
  const short = await send(PREVIEW_BYTES).catch((error: unknown) => {
    const { kind, field } = describeFailure(error);
    if (kind !== "invalid" || field) throw error;
  });
  // Its first row may be longer than the piece that was sent.
  return short?.columns.length ? short : send(2 * MAX_ROW_LENGTH);
}

/** The chosen files, each with its preview and where its rows go. */
export function useDrafts(): FileDrafts {
  const outline = useDatabase();
  const [chosen, setChosen] = useState<Chosen[]>([]);
  const added = useRef(0);
  const previews = useQueries({
    queries: chosen.map((entry) => ({
      queryKey: ["import preview", entry.id, entry.read],
      queryFn: ({ signal }: { signal: AbortSignal }) => fetchPreview(outline.database, entry, signal),
      staleTime: Infinity,
      retry: false,
    })),
  });
  const plans = planFiles(
    chosen.map((entry, index) => ({ ...entry, name: entry.file.name, preview: previews[index]!.data })),
    outline,
  );
  return {
    drafts: chosen.map(({ id, file, read }, index) => {
      const { data: preview, error } = previews[index]!;
      return { id, file, read, preview, error, ...plans[index]! };
    }),
    add(files) {
      const entries = files.map((file) => ({ id: `${Date.now()}-${added.current++}`, file, read: {} }));
      setChosen((earlier) => [
        ...earlier.filter(({ file }) => !files.some(({ name }) => name === file.name)),
        ...entries,
      ]);
    },
    change: (id, choices) =>
      setChosen((all) => all.map((entry) => (entry.id === id ? { ...entry, ...choices } : entry))),
    remove: (id) => setChosen((all) => all.filter((entry) => entry.id !== id)),
  };
}
