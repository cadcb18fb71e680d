import { callRoute } from "@/components/ui/client";
import type { AnnotationChange } from "@/lib/domain/model/annotations/annotate";
import {
  annotatedName,
  changesToStore,
  pendingCopies,
} from "@/lib/domain/model/annotations/model-annotations";
import type { ModelFile } from "@/lib/domain/model/file/model-file";
import {
  annotationsOfFile,
  modelOfFile,
  readModelFile,
  refuseLargeFile,
} from "@/lib/domain/model/file/read-model-file";
import { findByName } from "@/lib/domain/model/model";
import type { Revision } from "@/lib/domain/model/model-draft";
import { baselineOf } from "@/lib/domain/model/rebase";

export async function readUpload(file: File): Promise<ModelFile> {
  refuseLargeFile(file.size);
  return readModelFile(new Uint8Array(await file.arrayBuffer()));
}

/** The file as a draft of the graph `name`, whatever the file itself calls it, and the changes that store its annotations. */
export async function draftOfFile(
  database: string,
  file: ModelFile,
  name: string,
): Promise<{ revision: Revision; changes: AnnotationChange[] }> {
  const also = [...file.vertexCollections, ...file.edgeCollections].flatMap((entry) => [
    entry.name,
    entry.renamedFrom ?? entry.name,
  ]);
  const live = await callRoute(database, "model/state", { graph: name, also });
  const model = modelOfFile({ ...file, graph: { ...file.graph, name } }, live);
  const nameOf = (collection: string): string =>
    annotatedName(live, findByName(model.collections, collection)!);
  return {
    revision: { model, baseline: baselineOf(live) },
    changes: [...pendingCopies(live, model), ...changesToStore(name, annotationsOfFile(file), nameOf)],
  };
}
