import { Archive, FileUp, FolderUp } from "lucide-react";
import type { ReactNode } from "react";
import { Button, EmptyState, PageBody, Section } from "@/components/ui";
import { useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import { SafetyCopies } from "../backup/safety-copies";
import { UnfinishedRestores } from "../backup/unfinished-restores";
import { ExportList } from "../export/export-list";
import { startDownload } from "../export/start-download";
import { FileButton } from "./file-button";

export function StartScreen({
  notice,
  onFiles,
}: {
  notice: ReactNode;
  onFiles: (files: File[]) => void;
}): ReactNode {
  const { database, writable } = useDatabase();
  const structureDisabledReason = useStructureDisabledReason();
  const writeDisabledReason =
    structureDisabledReason && writable.length === 0 && `You may read ${database} but not change it.`;
  return (
    <PageBody narrow>
      <UnfinishedRestores />
      {notice}
      <Section title="Import">
        <div className="rounded-lg border border-dashed border-line-strong bg-canvas">
          <EmptyState
            icon={<FileUp />}
            title="Drop files here"
            actions={
              <>
                <FileButton variant="primary" disabledReason={writeDisabledReason} onFiles={onFiles}>
                  Choose files
                </FileButton>
                <FileButton
                  folder
                  icon={<FolderUp />}
                  disabledReason={structureDisabledReason}
                  onFiles={onFiles}
                >
                  Choose a dump folder
                </FileButton>
              </>
            }
          >
            CSV, TSV, xlsx, JSON, GraphML, GEXF, Cytoscape or an edge list, gzipped or not, or a backup to
            restore. You see a preview before anything is written.
          </EmptyState>
        </div>
      </Section>
      <SafetyCopies />
      <Section
        title="Export"
        description="A backup holds all that you may read here, with schemas, indexes and team data."
        actions={
          <Button icon={<Archive />} onClick={() => startDownload(database, { format: "dump" })}>
            Download a backup
          </Button>
        }
      >
        <ExportList />
      </Section>
    </PageBody>
  );
}
