import { useState, type ReactNode } from "react";
import { Button, Checkbox, PageBody, Section } from "@/components/ui";
import { useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import { countOf } from "@/lib/domain/text/format";
import type { Work } from "@/lib/domain/transfer/wizard/job";
import { RunBar } from "./run-bar";

interface DumpScreenProps {
  files: File[];
  onRun: (work: Work, files: File[], dryRun: boolean) => void;
  onClose: () => void;
}

export function DumpScreen({ files, onRun, onClose }: DumpScreenProps): ReactNode {
  const { database } = useDatabase();
  const [overwrite, setOverwrite] = useState(false);
  const uploads = files.map(({ name, size }) => ({ name, size }));
  return (
    <>
      <PageBody narrow>
        <Section
          title={
            files.length === 1
              ? `Restore ${files[0]!.name}`
              : `Restore a dump of ${countOf(files.length, "file")}`
          }
          description={`Its collections, documents, indexes, schemas and graphs are made in ${database}. All else there stays as it is.`}
        >
          <Checkbox
            className="card p-4"
            label="Replace collections and graphs of the same name"
            hint="Their documents are deleted, once the whole dump has proved readable. Without this, a dump that clashes is refused."
            checked={overwrite}
            onChange={(event) => setOverwrite(event.target.checked)}
          />
        </Section>
      </PageBody>
      <RunBar
        problem={useStructureDisabledReason() || undefined}
        onRun={(dryRun) => onRun({ kind: "dump", files: uploads, overwrite }, files, dryRun)}
      >
        <Button onClick={onClose}>Back</Button>
      </RunBar>
    </>
  );
}
