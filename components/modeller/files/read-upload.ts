import { callRoute } from "@/components/ui/client";
import type { ModelFile } from "@/lib/domain/model/file/model-file";
import { modelOfFile, readModelFile, refuseLargeFile } from "@/lib/domain/model/file/read-model-file";
import type { Revision } from "@/lib/domain/model/model-draft";
import { baselineOf } from "@/lib/domain/model/rebase";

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
  const live = await callRoute(database, "model/state", { graph: name, also });
  return {
    model: modelOfFile({ ...file, graph: { ...file.graph, name } }, live),
    baseline: baselineOf(live),
  };
}
