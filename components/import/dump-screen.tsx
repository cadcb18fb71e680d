"use client";
import { type ReactNode, useState } from "react";
import { useDatabase } from "@/components/data/database-context";
import { useStructureBlock } from "@/components/data/use-write-block";
import { Button } from "@/components/ui/button";
import { Checkbox } from "@/components/ui/field";
import { PageBody, Section } from "@/components/ui/page-layout";
import type { Work } from "@/lib/import/wizard/job";
import { countOf } from "@/lib/text/format";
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
        problem={useStructureBlock() || undefined}
        onRun={(dryRun) => onRun({ kind: "dump", files: uploads, overwrite }, files, dryRun)}
      >
        <Button onClick={onClose}>Back</Button>
      </RunBar>
    </>
  );
}
