import { CircleAlert, FileText, X } from "lucide-react";
import { useId, useState, type ReactNode } from "react";
import { Button, Input, Tabs } from "@/components/ui";
import { useDatabase, useStructureDisabledReason } from "@/components/ui/client";
import { graphNameProblem } from "@/lib/domain/catalogue/names";
import { MAPPING_VERSION } from "@/lib/domain/transfer/mapping";
import type { Work } from "@/lib/domain/transfer/wizard/job";
import { suggestGraph } from "@/lib/domain/transfer/wizard/suggest-targets";
import { graphProblem } from "@/lib/domain/transfer/wizard/table-graph";
import { columnsFor, targetProblem } from "@/lib/domain/transfer/wizard/target-problem";
import { FileEditor } from "./file-editor";
import { RunBar } from "./run-bar";
import { SavedMappings } from "./saved-mappings";
import type { FileDraft, FileDrafts } from "./use-drafts";

function problemOf({ preview, error, targets, graph }: FileDraft): string | undefined {
  if (!preview) return error ? "It cannot be read." : "It is being read.";
  if (graph) return graphProblem(graph);
  return targets.map((target) => targetProblem(target, columnsFor(target, preview))).find(Boolean);
}

interface FilesScreenProps {
  files: FileDrafts;
  onRun: (work: Work, files: File[], dryRun: boolean) => void;
}

export function FilesScreen({ files: { drafts, change, remove }, onRun }: FilesScreenProps): ReactNode {
  const outline = useDatabase();
  const structureDisabledReason = useStructureDisabledReason();
  const graphId = useId();
  const [openId, setOpenId] = useState<string>();
  const [typedGraph, setTypedGraph] = useState<string>();
  const open = drafts.find(({ id }) => id === openId) ?? drafts[0]!;
  const targets = drafts.flatMap((draft) => draft.targets);
  const proposed = drafts.find(({ graphName }) => graphName)?.graphName;
  const graph = structureDisabledReason ? "" : (typedGraph ?? suggestGraph(targets, outline, proposed));
  const vertexCollections = [
    ...targets.map(({ collection, type }) => ({ name: collection, type })),
    ...targets
      .flatMap(({ from, to }) => [from, to])
      .map((end) => ({ name: end?.create && end.collection, type: "document" })),
    ...outline.collections,
  ].flatMap(({ name, type }) => (type === "document" && name ? [name] : []));
  const unready = drafts.find(problemOf);

  function run(dryRun: boolean): void {
    const files = drafts.map(({ file: { name, size }, read, targets }) => ({
      name,
      size,
      mapping: { version: MAPPING_VERSION, read, targets } as const,
    }));
    onRun(
      { kind: "files", files, graph: graph.trim() || undefined },
      drafts.map(({ file }) => file),
      dryRun,
    );
  }

  return (
    <>
      <Tabs
        label="Files"
        value={open.id}
        onChange={setOpenId}
        tabs={drafts.map((draft) => ({
          value: draft.id,
          label: (
            <>
              {(draft.preview || draft.error) && problemOf(draft) ? (
                <CircleAlert aria-hidden className="text-warning-ink" />
              ) : (
                <FileText aria-hidden />
              )}
              {draft.file.name}
            </>
          ),
        }))}
        aside={
          <div className="flex shrink-0 gap-1">
            <SavedMappings
              draft={open}
              onOpen={({ read, targets }) => change(open.id, { read, targets, asGraph: false })}
            />
            <Button size="sm" variant="ghost" icon={<X />} onClick={() => remove(open.id)}>
              Remove file
            </Button>
          </div>
        }
      >
        <FileEditor
          key={open.id}
          draft={open}
          vertexCollections={vertexCollections}
          onChange={(choices) => change(open.id, choices)}
        />
      </Tabs>
      <RunBar
        problem={
          unready
            ? `${unready.file.name}: ${problemOf(unready)}`
            : graph.trim()
              ? graphNameProblem(graph.trim())
              : undefined
        }
        onRun={run}
      >
        {!structureDisabledReason && (
          <>
            <label htmlFor={graphId} className="shrink-0 text-xs font-medium">
              Add to graph
            </label>
            <div className="w-44 shrink-0">
              <Input
                id={graphId}
                placeholder="None"
                value={graph}
                suggestions={outline.graphs.map(({ name }) => name)}
                onChange={(event) => setTypedGraph(event.target.value)}
              />
            </div>
          </>
        )}
      </RunBar>
    </>
  );
}
