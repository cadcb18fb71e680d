import { ChevronDown, Download, FileCode, Image as Picture, Upload } from "lucide-react";
import { useState, type ReactNode } from "react";
import {
  Button,
  download,
  downloadPicture,
  Menu,
  MenuItem,
  MenuLabel,
  MenuSeparator,
  toastFailure,
  usePageCommands,
  type SvgPicture,
} from "@/components/ui";
import { writeModelFile } from "@/lib/domain/model/file/model-file";
import { generatePython } from "@/lib/domain/model/generate/generate-python";
import { generateTypeScript } from "@/lib/domain/model/generate/generate-typescript";
import { useDraft } from "../draft/draft-context";
import { UploadDialog } from "./upload-dialog";

/** Everything is made from the model as it is on screen, the draft included. */
export function FileMenu({
  graph,
  makePicture,
}: {
  graph: string;
  makePicture?: () => Promise<SvgPicture>;
}): ReactNode {
  const { live, model, steps, editDisabledReason } = useDraft();
  const [uploading, setUploading] = useState(false);
  const closed = live.collections.find(({ count }) => count === null);
  const incomplete = closed ? `You have no access to ${closed.name}.` : false;
  const kept = steps.flatMap((step) =>
    "drop" in step && !step.drop && !step.remake ? [step.collection] : [],
  );
  const downloadFile = (): void =>
    download(`${graph}.model.json`, writeModelFile(model, kept), "application/json");
  usePageCommands(
    incomplete ? [] : [{ label: "Download the model file", icon: <Download />, run: downloadFile }],
  );
  return (
    <>
      <Menu
        align="end"
        trigger={
          <Button>
            File <ChevronDown aria-hidden className="-mr-1 text-muted" />
          </Button>
        }
      >
        <MenuItem icon={<Download />} disabledReason={incomplete} onSelect={downloadFile}>
          Download the model file
        </MenuItem>
        <MenuItem icon={<Upload />} disabledReason={editDisabledReason} onSelect={() => setUploading(true)}>
          Upload a model file…
        </MenuItem>
        <MenuSeparator />
        <MenuLabel>Generate</MenuLabel>
        <MenuItem
          icon={<FileCode />}
          disabledReason={incomplete}
          onSelect={() => download(`${graph}.ts`, generateTypeScript(model))}
        >
          TypeScript types and zod schemas
        </MenuItem>
        <MenuItem
          icon={<FileCode />}
          disabledReason={incomplete}
          onSelect={() => download(`${graph}.py`, generatePython(model))}
        >
          pyArango classes
        </MenuItem>
        {(["png", "svg"] as const).map((format) => (
          <MenuItem
            key={format}
            icon={<Picture />}
            shortcut={`.${format}`}
            disabledReason={(model.collections.length === 0 || !makePicture) && "Nothing is drawn yet."}
            onSelect={() =>
              makePicture?.()
                .then((picture) => downloadPicture(graph, format, picture))
                .catch(toastFailure)
            }
          >
            {format === "png" ? "Picture of the diagram" : "Vector drawing of the diagram"}
          </MenuItem>
        ))}
      </Menu>
      {uploading && <UploadDialog graph={graph} onClose={() => setUploading(false)} />}
    </>
  );
}
