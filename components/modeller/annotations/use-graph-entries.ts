import { z } from "zod";
import { entriesOfGraph } from "@/components/ui/annotations/own-annotations";
import { useStorage } from "@/components/ui/client";
import { SAVED_VIEW } from "@/lib/domain/explorer/saved-view";
import { isJsonObject, type JsonObject } from "@/lib/domain/json/exact-json";
import { jsonObjectSchema } from "@/lib/domain/json/json-schemas";
import { DRAFT_VERSION, draftSchema } from "@/lib/domain/model/model-draft";
import { draftWithGraphName, type RenameRequest } from "@/lib/domain/model/rename-graph";

type Entry = [name: string, version: number];

const itemsSchema = z.array(jsonObjectSchema);
const workSchema = jsonObjectSchema.nullable();

const draftOf = (graph: string): Entry => [`model draft/${graph}`, DRAFT_VERSION];

function modellerEntries(graph: string): Entry[] {
  const others = ["model found positions", "model moves", "folded areas"].map((name) => `${name}/${graph}`);
  return [...Object.values(entriesOfGraph(graph)), ...others].map((name) => [name, 1]);
}

function allEntries(graph: string): Entry[] {
  const rules = [1, 2].map((version): Entry => [`style rules of ${graph}`, version]);
  return [...modellerEntries(graph), draftOf(graph), ...rules];
}

interface GraphEntries {
  /** Around `rename`, the entries lie under both names, so that none is lost wherever it stops. */
  follow: <T>(request: RenameRequest, rename: () => Promise<T>) => Promise<T>;
  /** Forgets a dropped graph's diagram. */
  forget: (graph: string) => void;
}

/** What this browser keeps under a graph's name. */
export function useGraphEntries(): GraphEntries {
  const storage = useStorage();
  return {
    async follow({ graph, name, finish }, rename) {
      const [sources, targets] = [allEntries(graph), allEntries(name)];
      // An abandoned draft may lie under the new name.
      if (!finish) for (const entry of targets) storage.remove(...entry);
      for (const [at, [source, version]] of sources.entries()) storage.copy(source, targets[at]![0], version);
      const draft = storage.read(...draftOf(graph), draftSchema);
      if (draft) storage.write(...draftOf(name), draftSchema, draftWithGraphName(draft, name));
      const outcome = await rename();

      const repoint = (holder: JsonObject, part: string): JsonObject => {
        const inner = holder[part];
        return isJsonObject(inner) && inner.graph === graph
          ? { ...holder, [part]: { ...inner, graph: name } }
          : holder;
      };
      const [views, unfinishedImport] = [`saved ${SAVED_VIEW.name}`, "unfinished work"];
      const saved = storage.read(views, 1, itemsSchema);
      if (saved)
        storage.write(
          views,
          1,
          itemsSchema,
          saved.map((view) => repoint(view, "value")),
        );
      const work = storage.read(unfinishedImport, 1, workSchema);
      if (work) storage.write(unfinishedImport, 1, workSchema, repoint(work, "input"));
      for (const entry of sources) storage.remove(...entry);
      return outcome;
    },
    forget: (graph) => modellerEntries(graph).forEach((entry) => storage.remove(...entry)),
  };
}
