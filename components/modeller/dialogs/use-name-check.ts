import { useDatabase } from "@/components/ui/client";
import { collectionNameProblem, hasExtendedNames } from "@/lib/domain/catalogue/names";
import { refuse } from "@/lib/domain/failure/failure";
import { findByName, type CollectionModel } from "@/lib/domain/model/model";
import { useDraft } from "../draft/draft-context";

/** Refuses a name that a collection cannot take. With `joinsAs`, that of an existing collection of the type is fine. */
export function useNameCheck(): (name: string, joinsAs?: CollectionModel["type"], field?: string) => void {
  const { collections, capabilities } = useDatabase();
  const { model } = useDraft();
  return (name, joinsAs, field = "name") => {
    const existing = findByName(collections, name);
    const faults = [
      findByName(model.collections, name) && `The model has a collection named ${name} already.`,
      model.collections.some(({ renamedFrom }) => renamedFrom === name) &&
        "This name is free only once its rename has been applied.",
      existing && !joinsAs && `The database has a collection named ${name} already.`,
      existing &&
        existing.type !== joinsAs &&
        `${name} exists already, and holds ${existing.type === "edge" ? "edges" : "documents, not edges"}.`,
      !existing && collectionNameProblem(name, hasExtendedNames(capabilities)),
    ];
    const fault = faults.find(Boolean);
    if (fault) refuse("invalid", fault, { field });
  };
}
