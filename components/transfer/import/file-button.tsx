import { useRef, type ComponentProps, type ReactNode } from "react";
import { Button } from "@/components/ui";

interface FileButtonProps extends ComponentProps<typeof Button> {
  /** Chooses all the files of a folder. */
  folder?: boolean;
  onFiles: (files: File[]) => void;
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
          const files = [...(target.files ?? [])];
          // Or the same file could not be chosen twice.
          target.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
