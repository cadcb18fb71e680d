import { useState, type ReactNode } from "react";
import { Button, Checkbox, PageBody, Section } from "@/components/ui";
import { useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import { countOf } from "@/lib/domain/text/format";
import { STRUCTURE_ENDING } from "@/lib/domain/transfer/dump-structure";
import type { Work } from "@/lib/domain/transfer/wizard/job";
import { RunBar } from "./run-bar";

interface DumpScreenProps {
  files: File[];
  onRun: (work: Work, files: File[], dryRun: boolean) => void;
  onClose: () => void;
}

/** A guess, as the browser does not look inside an archive. */
function looksLikeAllDatabases(files: File[]): boolean {
  if (files.length === 1 && files[0]!.name.startsWith("all-databases")) return true;
  const described = files.filter(({ name }) => name.endsWith(STRUCTURE_ENDING));
  return described.length > 0 && described.every(({ name }) => name.includes("/"));
}

export function DumpScreen({ files, onRun, onClose }: DumpScreenProps): ReactNode {
  const { database, isAdministrator } = useDatabase();
  const [overwrite, setOverwrite] = useState(false);
  const [allDatabases, setAllDatabases] = useState(isAdministrator && looksLikeAllDatabases(files));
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
          description={`Its collections and graphs are made in ${allDatabases ? "the databases that they came from" : database}, exactly as they were backed up. All else stays as it is. A collection that does not exist now comes back without its grants.`}
        >
          <Checkbox
            className="card p-4"
            label="Replace collections and graphs of the same name"
            hint="The whole dump is checked first, and what it replaces is saved as a safety copy. Without this, a dump that clashes is refused."
            checked={overwrite}
            onChange={(event) => setOverwrite(event.target.checked)}
          />
          {isAdministrator && (
            <Checkbox
              className="card p-4"
              label="This is a backup of all databases"
              hint="Each is restored under its own name, and created if it is missing. So are users, if the backup holds them."
              checked={allDatabases}
              onChange={(event) => setAllDatabases(event.target.checked)}
            />
          )}
        </Section>
      </PageBody>
      <RunBar
        problem={useStructureDisabledReason() || undefined}
        onRun={(dryRun) => onRun({ kind: "dump", files: uploads, overwrite, allDatabases }, files, dryRun)}
      >
        <Button onClick={onClose}>Back</Button>
      </RunBar>
    </>
  );
}
