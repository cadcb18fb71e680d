import { BookOpen, ChevronDown, Download, FileCode, Image as Picture, Upload } from "lucide-react";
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
} from "@/components/ui";
import { useAnnotations } from "@/components/ui/annotations/annotations-context";
import { useGraphAnnotation } from "@/components/ui/annotations/use-graph-annotation";
import { annotationsOfModel, type ModelAnnotations } from "@/lib/domain/model/annotations/model-annotations";
import type { Rearrangement } from "@/lib/domain/model/diagram/arrangement";
import type { Paints } from "@/lib/domain/model/diagram/paint";
import { spreadToPrint } from "@/lib/domain/model/diagram/spread";
import { writeModelFile } from "@/lib/domain/model/file/model-file";
import { generatePython } from "@/lib/domain/model/generate/generate-python";
import { generateTypeScript } from "@/lib/domain/model/generate/generate-typescript";
import { withTakenMigrations } from "@/lib/domain/model/migrating/carried-migrations";
import { diagramPicture } from "../diagram/diagram-picture";
import type { DiagramState } from "../diagram/use-diagram";
import { useDraft } from "../draft/draft-context";
import { UploadDialog } from "./upload-dialog";

interface FileMenuProps {
  graph: string;
  diagram: DiagramState;
  lookOf: Paints["lookOf"];
  onArrange: (change: Rearrangement) => void;
}

/** Everything is made from the model as it is on screen, the draft included. */
export function FileMenu({ graph, diagram, lookOf, onArrange }: FileMenuProps): ReactNode {
  const { live, model, steps, editDisabledReason } = useDraft();
  const [uploading, setUploading] = useState(false);
  const closed = live.collections.find(({ count }) => count === null);
  const incomplete = closed ? `You have no access to ${closed.name}.` : false;
  const kept = steps.flatMap((step) =>
    "drop" in step && !step.drop && !step.remake ? [step.collection] : [],
  );
  const { shown, whole, positions } = diagram;
  const undrawn = (model.collections.length === 0 || !shown || !positions) && "Nothing is drawn yet.";
  const known = { graphs: [useGraphAnnotation(graph)], collections: useAnnotations().collections };
  const annotations = (): ModelAnnotations => annotationsOfModel(known, model, live);

  /** It has the whole diagram, whatever is folded or shown alone. */
  async function downloadDictionary(): Promise<void> {
    const [{ dataDictionary }, { svg }] = await Promise.all([
      import("@/lib/domain/model/dictionary/data-dictionary"),
      diagramPicture({ diagram: whole, positions: positions! }, lookOf, spreadToPrint),
    ]);
    const page = dataDictionary({ model, annotations: annotations(), diagram: whole, svg, lookOf });
    download(`${graph}.dictionary.html`, page, "text/html");
  }

  const downloadFile = (): void =>
    download(
      `${graph}.model.json`,
      writeModelFile(withTakenMigrations(model, live), kept, annotations()),
      "application/json",
    );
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
          icon={<BookOpen />}
          shortcut=".html"
          disabledReason={incomplete || undrawn}
          onSelect={() => downloadDictionary().catch(toastFailure)}
        >
          Data dictionary
        </MenuItem>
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
            disabledReason={undrawn}
            onSelect={() =>
              diagramPicture(shown!, lookOf)
                .then((picture) => downloadPicture(graph, format, picture))
                .catch(toastFailure)
            }
          >
            {format === "png" ? "Picture of the diagram" : "Vector drawing of the diagram"}
          </MenuItem>
        ))}
      </Menu>
      {uploading && <UploadDialog graph={graph} onArrange={onArrange} onClose={() => setUploading(false)} />}
    </>
  );
}
