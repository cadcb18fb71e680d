import { useQueries } from "@tanstack/react-query";
import { useRef, useState } from "react";
import { callRoute, useDatabase } from "@/components/ui/client";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import { MAX_ROW_LENGTH, PREVIEW_BYTES } from "@/lib/domain/transfer/limits";
import type { ReadOptions, Target } from "@/lib/domain/transfer/mapping";
import type { Preview } from "@/lib/domain/transfer/wizard/preview";
import { suggestTargets, withEndCollections } from "@/lib/domain/transfer/wizard/suggest-targets";

/** What the user has said about a file. Whatever is left out is detected or guessed. */
export interface Choices {
  read: ReadOptions;
  targets?: Target[];
}

interface Chosen extends Choices {
  id: string;
  file: File;
}

export interface FileDraft extends Chosen {
  targets: Target[];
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
  const guessed = chosen.map((entry, index): FileDraft => {
    const { data: preview, error } = previews[index]!;
    const targets = entry.targets ?? (preview ? suggestTargets(entry.file.name, preview, outline) : []);
    return { ...entry, preview, error, targets };
  });
  const incoming = guessed
    .flatMap(({ targets }) => targets)
    .flatMap(({ type, collection }) => (type === "document" && collection ? [collection] : []));
  return {
    drafts: guessed.map(({ preview, targets, ...draft }) => ({
      ...draft,
      preview,
      targets: preview
        ? targets.map((target) => withEndCollections(target, preview, incoming, outline))
        : targets,
    })),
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
