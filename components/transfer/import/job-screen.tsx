import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Button, LinkButton, Notice, PageBody, Progress, Section } from "@/components/ui";
import { useDatabase } from "@/components/ui/client";
import { countOf } from "@/lib/domain/text/format";
import { MAX_LISTED_REJECTIONS } from "@/lib/domain/transfer/limits";
import { sumOf } from "@/lib/domain/transfer/report";
import type { Job } from "@/lib/domain/transfer/wizard/job";
import { collectionAddress, databaseAddress, graphAddress } from "@/lib/domain/urls/addresses";
import { RestoreRemarks } from "../backup/restore-remarks";
import { DanglingList, RejectionList } from "./rejection-list";
import { TallyTable } from "./tally-table";
import type { JobOutcome, JobRunner } from "./use-job";

function titleOf({ dryRun, kind }: Job, outcome: JobOutcome | undefined): string {
  if (!outcome) return dryRun ? "Dry run" : kind === "dump" ? "Restoring" : "Importing";
  const what = dryRun ? "The dry run" : kind === "dump" ? "The restore" : "The import";
  if (!outcome.failure) return dryRun ? "Dry run: nothing has been written" : `${what} is done`;
  return outcome.failure.kind === "cancelled" ? `${what} was cancelled` : `${what} did not finish`;
}

/** A row may be read for several collections, so the rows read do not add up to a file's. */
function summaryOf({ dryRun, kind }: Job, { tallies }: JobOutcome): string {
  if (kind === "dump") return `${countOf(sumOf(tallies, "read"), "row")} read.`;
  const stored = sumOf(tallies, "created") + sumOf(tallies, "updated");
  return `${countOf(stored, "document")} ${dryRun ? "would be " : ""}stored.`;
}

function ResultLink({ job, outcome: { tallies } }: { job: Job; outcome: JobOutcome }): ReactNode {
  const { database } = useDatabase();
  const only = tallies.length === 1 && tallies[0]!.collection;
  if (job.kind === "dump" && job.allDatabases) {
    return (
      <LinkButton variant="primary" href={databaseAddress(database, "databases")}>
        Open the databases
      </LinkButton>
    );
  }
  if (job.kind === "files" && job.graph) {
    return (
      <LinkButton variant="primary" icon={<Compass />} href={graphAddress(database, job.graph, "explore")}>
        Explore the graph
      </LinkButton>
    );
  }
  return (
    <LinkButton variant="primary" href={only ? collectionAddress(database, only) : databaseAddress(database)}>
      Open {only || database}
    </LinkButton>
  );
}

function Remarks({
  job,
  outcome,
  resumable,
}: {
  job: Job;
  outcome: JobOutcome;
  resumable: boolean;
}): ReactNode {
  const { failure, notes, uncertain } = outcome;
  return (
    <>
      {failure && failure.kind !== "cancelled" && (
        <Notice tone="danger">
          {failure.message} <span className="text-muted">{failure.advice}</span>
        </Notice>
      )}
      {resumable && job.kind === "dump" && (
        <Notice tone="warning">Until it is finished, collections may lack documents and indexes.</Notice>
      )}
      {resumable && job.kind === "files" && (
        <Notice tone="warning">
          {uncertain
            ? "At least the rows counted here have been dealt with."
            : "The rows counted here have been dealt with."}{" "}
          Finishing stores the rest, and none of them twice.
        </Notice>
      )}
      {job.finishing && job.kind === "files" && !failure && (
        <Notice>Rows that the interrupted import had stored count as ignored.</Notice>
      )}
      {notes.length > 0 && (
        <Notice>
          {notes.map((note) => (
            <p key={note}>{note}</p>
          ))}
        </Notice>
      )}
    </>
  );
}

interface JobScreenProps {
  job: Job;
  runner: JobRunner;
  /** Whether there is a record of an unfinished import. */
  noted: boolean;
  /** Runs the same job for real: after its dry run, or to finish it. */
  onImport: () => void;
  onDone: () => void;
}

/** A job while it runs, and what came of it. */
export function JobScreen({ job, runner, noted, onImport, onDone }: JobScreenProps): ReactNode {
  const { progress, result: outcome } = runner;
  const done = outcome && !outcome.failure && !job.dryRun;
  const hasBegun = job.kind === "dump" ? Boolean(outcome?.unfinished ?? outcome?.uncertain) : noted;
  const resumable = Boolean(outcome?.failure) && !job.dryRun && hasBegun;
  const counts = <TallyTable tallies={(outcome ?? progress)?.tallies ?? []} job={job} />;
  const actions = done ? (
    <>
      <Button onClick={onDone}>Import more</Button>
      <ResultLink job={job} outcome={outcome} />
    </>
  ) : (
    <>
      <Button onClick={runner.reset}>Back</Button>
      {(resumable || !outcome?.failure) && (
        <Button variant="primary" onClick={onImport}>
          {resumable ? `Finish the ${job.kind === "dump" ? "restore" : "import"}` : "Import"}
        </Button>
      )}
    </>
  );
  return (
    <PageBody narrow>
      <p aria-live="polite" className="sr-only">
        {outcome && summaryOf(job, outcome)}
      </p>
      <Section title={titleOf(job, outcome)} actions={outcome && actions}>
        {!outcome && (
          <Progress
            label={progress?.step ?? `Sending ${countOf(job.files.length, "file")}…`}
            fraction={progress?.fraction}
            onCancel={runner.cancel}
          />
        )}
        {job.kind === "files" && counts}
        {outcome && <Remarks job={job} outcome={outcome} resumable={resumable} />}
        <RestoreRemarks {...(outcome ?? progress)} />
        {/* A dump's table is long, and would push the remarks out of sight. */}
        {job.kind === "dump" && counts}
      </Section>
      {outcome && (
        <RejectionList
          dryRun={job.dryRun}
          rejections={outcome.rejections}
          total={sumOf(outcome.tallies, "rejected")}
        />
      )}
      {outcome?.danglingEdges && (
        <DanglingList
          dryRun={job.dryRun}
          edges={outcome.danglingEdges}
          total={
            outcome.danglingEdges.length < MAX_LISTED_REJECTIONS
              ? outcome.danglingEdges.length
              : sumOf(outcome.tallies, "dangling")
          }
        />
      )}
    </PageBody>
  );
}
