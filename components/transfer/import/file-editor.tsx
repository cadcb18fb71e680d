import { Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Button, Checkbox, FailureNotice, Loading, Notice } from "@/components/ui";
import { describeFailure } from "@/lib/domain/failure/describe-failure";
import type { Target } from "@/lib/domain/transfer/mapping";
import { spreadByLabel } from "@/lib/domain/transfer/wizard/per-label";
import { newTarget } from "@/lib/domain/transfer/wizard/suggest-targets";
import { columnsFor } from "@/lib/domain/transfer/wizard/target-problem";
import { GraphEditor } from "./graph-editor";
import { LabelFields } from "./label-fields";
import { MappingSketch } from "./mapping-sketch";
import { ReadSettings } from "./read-settings";
import { ShapeChoice } from "./shape-choice";
import { TargetCard } from "./target-card";
import type { Choices, FileDraft } from "./use-drafts";

interface FileEditorProps {
  draft: FileDraft;
  vertexCollections: string[];
  onChange: (choices: Partial<Choices>) => void;
}

export function FileEditor({ draft, vertexCollections, onChange }: FileEditorProps): ReactNode {
  const { read, preview, error, targets, proposal, graph } = draft;
  const sketched = preview ? spreadByLabel(targets, preview) : targets;
  const hasLinks = sketched.some(
    ({ type, perLabel, from, to }) => type === "edge" && !perLabel && from?.collection && to?.collection,
  );
  const addTarget = (target: Target): void =>
    onChange({ targets: [...targets, { ...target, onlyFields: true }] });
  return (
    <div className="flex w-full flex-col gap-4 p-4">
      <ReadSettings
        read={read}
        preview={preview}
        faulty={error ? describeFailure(error).field : undefined}
        onChange={(next) => onChange({ read: next })}
      />
      <FailureNotice error={error} />
      {!preview && !error && <Loading label="Reading the file…" />}
      {preview && (
        <>
          {preview.notes.length > 0 && <Notice>{preview.notes.join(" ")}</Notice>}
          {(preview.faults.length > 0 || read.ignoreMissing) && (
            <Notice tone={preview.faults.length > 0 ? "warning" : "info"}>
              {preview.faults.map(({ line, reason }, index) => (
                <p key={index}>
                  Line {line} will be rejected. {reason}
                </p>
              ))}
              {preview.options.separator && (
                <Checkbox
                  label="Accept rows with more or fewer values than the header"
                  checked={read.ignoreMissing ?? false}
                  onChange={(event) => onChange({ read: { ...read, ignoreMissing: event.target.checked } })}
                />
              )}
            </Notice>
          )}
          {proposal && (
            <ShapeChoice
              proposal={proposal}
              asGraph={Boolean(graph)}
              onChange={(asGraph) => onChange({ asGraph })}
            />
          )}
          {graph && (
            <GraphEditor
              graph={graph}
              preview={preview}
              onChange={(next) => onChange({ graph: next, asGraph: true })}
              onDetail={() => onChange({ targets, asGraph: false })}
            />
          )}
        </>
      )}
      {preview && !graph && (
        <>
          <LabelFields preview={preview} targets={targets} onChange={(next) => onChange({ targets: next })} />
          {hasLinks && (
            <div className="card overflow-hidden">
              <MappingSketch targets={sketched} preview={preview} />
            </div>
          )}
          {targets.map((target, index) => (
            <TargetCard
              key={index}
              target={target}
              columns={columnsFor(target, preview)}
              vertexCollections={vertexCollections}
              onChange={(next) => onChange({ targets: targets.with(index, next) })}
              onRemove={
                targets.length > 1 ? () => onChange({ targets: targets.toSpliced(index, 1) }) : undefined
              }
            />
          ))}
          {!preview.edgeColumns && (
            <div className="flex items-center gap-2">
              <span className="text-muted">From the same rows, also make</span>
              <Button
                size="sm"
                icon={<Plus />}
                onClick={() =>
                  addTarget({ ...newTarget("", "document"), onDuplicate: "ignore", keysAreNames: true })
                }
              >
                Vertices
              </Button>
              <Button
                size="sm"
                icon={<Plus />}
                onClick={() => addTarget({ ...newTarget("", "edge"), from: {}, keysAreNames: true })}
              >
                Edges
              </Button>
            </div>
          )}
        </>
      )}
    </div>
  );
}
