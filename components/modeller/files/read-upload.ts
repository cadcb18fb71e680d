import { callRoute } from "@/components/data/call-route";
import type { Revision } from "@/lib/model/draft";
import type { ModelFile } from "@/lib/model/file/model-file";
import { modelOfFile, readModelFile, refuseLargeFile } from "@/lib/model/file/read-model-file";
import type { LiveState } from "@/lib/model/live-state";
import { baselineOf } from "@/lib/model/rebase";

export async function readUpload(file: File): Promise<ModelFile> {
  refuseLargeFile(file.size);
  return readModelFile(new Uint8Array(await file.arrayBuffer()));
}

/** The file as a draft of the graph `name`, whatever the file itself calls it. */
export async function revisionOfFile(database: string, file: ModelFile, name: string): Promise<Revision> {
  const also = [...file.vertexCollections, ...file.edgeCollections].flatMap((entry) => [
    entry.name,
    entry.renamedFrom ?? entry.name,
  ]);
  const live = await callRoute<LiveState>(database, "model/state", { graph: name, also });
  return {
    model: modelOfFile({ ...file, graph: { ...file.graph, name } }, live),
    baseline: baselineOf(live),
  };
}
