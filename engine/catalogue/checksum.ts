import { createHash } from "node:crypto";
import { pacer } from "@/engine/core/pacer";
import { valuePosition } from "@/engine/storage/value-position";
import type { Session } from "./session";
import { beginTransaction } from "./stream-transactions";
import { Workspace } from "./workspace";

/** Equal for collections with equal content, whatever the order of their attributes. */
export async function checksum(
  session: Session,
  name: string,
  withRevisions: boolean,
  withData: boolean,
): Promise<string> {
  const snapshot = await beginTransaction(session, new Map(), {});
  const hash = createHash("sha256");
  const pace = pacer();
  try {
    for (const { _key, _id, _rev, ...data } of new Workspace(session, snapshot, new Map())
      .collection(name, "read")
      .scan()) {
      hash.update(valuePosition([_key, withRevisions && _rev, withData && data]));
      await pace();
    }
  } finally {
    snapshot.abort();
  }
  return hash.digest().readBigUInt64BE().toString();
}
