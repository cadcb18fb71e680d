import { importDocuments } from "@/engine/catalogue/import-documents";
import { importRows } from "@/engine/catalogue/import-rows";
import { runDirectly } from "@/engine/catalogue/run-directly";
import type { Session } from "@/engine/catalogue/session";
import { declare, type Workspace } from "@/engine/catalogue/workspace";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { Call } from "../call";
import { type Reply, type Route, route } from "../route";

export const IMPORT_ROUTES: Route[] = [route("POST", "/_api/import", "database", runImport)];

/** As in ArangoDB, an import never joins a stream transaction. */
function runImport(call: Call, session: Session): Promise<Reply> {
  const name = call.query("collection");
  if (!name) throw new EngineError(ERRORS.collectionParameterMissing);
  const overwrite = call.flag("overwrite");
  const declared = declare(session, [[name, overwrite ? "exclusive" : "write"]]);
  const onDuplicate = call.query("onDuplicate");
  const work = (data: Workspace): Reply => {
    const documents = data.collection(name, "write");
    const rows = importRows(call.text(), call.query("type") ?? "", call.flag("ignoreMissing"));
    if (overwrite) documents.truncate();
    const { counts, details } = importDocuments(documents, rows, {
      overwriteMode:
        onDuplicate === "update" || onDuplicate === "replace" || onDuplicate === "ignore"
          ? onDuplicate
          : "conflict",
      complete: call.flag("complete"),
      fromPrefix: call.query("fromPrefix") ?? "",
      toPrefix: call.query("toPrefix") ?? "",
      overwriteCollectionPrefix: call.flag("overwriteCollectionPrefix"),
    });
    return { status: 201, body: { error: false, ...counts, ...(call.flag("details") && { details }) } };
  };
  return runDirectly(session, declared, work, call.flag("waitForSync"));
}
