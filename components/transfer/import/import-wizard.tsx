"use client";
import { ArrowDownUp, Plus } from "lucide-react";
import { useState, type ReactNode } from "react";
import { BypassNotice } from "@/components/changes/bypass-notice";
import { PageHeader } from "@/components/ui";
import { STRUCTURE_ENDING } from "@/lib/domain/transfer/dump-structure";
import { emptiedBy, matchFiles, newRunId, type Work } from "@/lib/domain/transfer/wizard/job";
import { ConfirmEmptying } from "./confirm-emptying";
import { ConfirmRestore } from "./confirm-restore";
import { DropArea } from "./drop-area";
import { DumpScreen } from "./dump-screen";
import { FileButton } from "./file-button";
import { FilesScreen } from "./files-screen";
import { JobScreen } from "./job-screen";
import { StartScreen } from "./start-screen";
import { UnfinishedImportNotice } from "./unfinished-import";
import { useDrafts } from "./use-drafts";
import { useJob, type Attempt } from "./use-job";
import { useUnfinishedImport } from "./use-unfinished-import";

function isDump(files: File[]): boolean {
  return (
    files.some(({ name }) => name.endsWith(STRUCTURE_ENDING)) ||
    (files.length === 1 && /\.zip$/i.test(files[0]!.name))
  );
}

export function ImportWizard(): ReactNode {
  const drafts = useDrafts();
  const [unfinished, note] = useUnfinishedImport();
  const runner = useJob(note);
  const [dump, setDump] = useState<File[]>();
  const [toConfirm, setToConfirm] = useState<Attempt>();
  const attempt = runner.input;
  const editing = !dump && drafts.drafts.length > 0;

  function addFiles(files: File[]): void {
    if (attempt && !runner.result) return;
    if (attempt && !attempt.job.dryRun && !runner.result?.failure) startOver();
    else runner.reset();
    setDump(isDump(files) ? files : undefined);
    if (!isDump(files)) drafts.add(files);
  }

  /** Importing the files of an unfinished import again always finishes that one. */
  function run(work: Work, files: File[], dryRun: boolean): void {
    const earlier = unfinished && matchFiles(unfinished.input, files) && unfinished.input;
    const job = { ...work, dryRun, runId: earlier?.runId ?? newRunId(), finishing: Boolean(earlier) };
    // The first release noted a restore in the browser. It is finished by restoring over the part that is there.
    if (job.kind === "dump" && earlier) job.overwrite = true;
    if (dryRun || (job.kind === "dump" ? !job.overwrite : emptiedBy(job).length === 0))
      void runner.start({ job, files });
    else setToConfirm({ job, files });
  }

  function startOver(): void {
    for (const { id } of drafts.drafts) drafts.remove(id);
    setDump(undefined);
    runner.reset();
  }

  const notice = unfinished && (
    <UnfinishedImportNotice
      work={unfinished}
      onFinish={(files) => run(unfinished.input, files, false)}
      onForget={() => note(null)}
    />
  );
  return (
    <DropArea onFiles={addFiles}>
      <PageHeader
        title={attempt || dump || editing ? "Import" : "Import and export"}
        icon={<ArrowDownUp />}
        actions={
          editing &&
          !attempt && (
            <FileButton icon={<Plus />} onFiles={addFiles}>
              Add files
            </FileButton>
          )
        }
      />
      {(editing || dump) && !attempt && <BypassNotice what="An import" className="m-4 mb-0" />}
      {attempt && (
        <JobScreen
          job={attempt.job}
          runner={runner}
          noted={unfinished !== null}
          onImport={() => run(attempt.job, attempt.files, false)}
          onDone={startOver}
        />
      )}
      {/* Hidden and not removed, so that going back finds everything as it was. */}
      <div className={attempt ? "hidden" : "contents"}>
        {dump && <DumpScreen files={dump} onRun={run} onClose={() => setDump(undefined)} />}
        {editing && <FilesScreen files={drafts} onRun={run} />}
        {!dump && !editing && <StartScreen notice={notice} onFiles={addFiles} />}
      </div>
      {toConfirm?.job.kind === "dump" && (
        <ConfirmRestore
          allDatabases={toConfirm.job.allDatabases}
          onConfirm={() => void runner.start(toConfirm)}
          onClose={() => setToConfirm(undefined)}
        />
      )}
      {toConfirm?.job.kind === "files" && (
        <ConfirmEmptying
          collections={emptiedBy(toConfirm.job)}
          onConfirm={() => void runner.start(toConfirm)}
          onClose={() => setToConfirm(undefined)}
        />
      )}
    </DropArea>
  );
}
