import { useState, type ReactNode } from "react";
import { toastFailure } from "@/components/ui";

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [
      await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
    ];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return files;
    for (const inner of entries)
      if (inner.isFile && !inner.name.startsWith(".")) files.push(...(await filesIn(inner)));
  }
}

function droppedFiles({ items }: DataTransfer): Promise<File[][]> {
  return Promise.all(
    [...items].map((item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      return entry?.isDirectory ? filesIn(entry) : file ? [file] : [];
    }),
  );
}

/** Fills the page, and takes files and folders that are dropped anywhere on it. */
export function DropArea({
  onFiles,
  children,
}: {
  onFiles: (files: File[]) => void;
  children: ReactNode;
}): ReactNode {
  const [over, setOver] = useState(false);
  return (
    <div
      className="relative flex min-h-0 flex-1 flex-col"
      onDragOver={(event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={({ currentTarget, relatedTarget }) =>
        setOver(currentTarget.contains(relatedTarget as Node | null))
      }
      onDrop={(event) => {
        if (!event.dataTransfer.types.includes("Files")) return;
        event.preventDefault();
        setOver(false);
        droppedFiles(event.dataTransfer).then((groups) => onFiles(groups.flat()), toastFailure);
      }}
    >
      {children}
      {over && (
        <div className="pointer-events-none absolute inset-2 grid place-items-center rounded-lg border-2 border-dashed border-accent bg-accent-soft/90 text-base font-semibold text-accent-ink">
          Drop to add
        </div>
      )}
    </div>
  );
}
