import { useRef, type ComponentProps, type ReactNode } from "react";
import { Button } from "@/components/ui";

interface FileButtonProps extends ComponentProps<typeof Button> {
  /** Chooses all the files of a folder. */
  folder?: boolean;
  onFiles: (files: File[]) => void;
}

/** A file in a subfolder of the chosen one keeps its path, which tells a dump's databases apart. */
function namedByPath(file: File): File {
  const [, ...inside] = file.webkitRelativePath?.split("/") ?? [];
  return inside.length > 1 ? new File([file], inside.join("/")) : file;
}

export function FileButton({ folder, onFiles, ...button }: FileButtonProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple
        {...(folder && { webkitdirectory: "" })}
        onChange={({ target }) => {
          const files = [...(target.files ?? [])].map(namedByPath);
          // Or the same file could not be chosen twice.
          target.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
