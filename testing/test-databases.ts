import { randomBytes } from "node:crypto";
import { afterAll, beforeAll } from "vitest";
import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import type { Connection } from "@/lib/server/arango/connection";
import { parseEndpoints } from "@/lib/server/arango/endpoints";
import { connect } from "@/lib/server/arango/sign-in";
import { startCluster } from "./cluster/start-cluster";
import { externalRoot, externalServer } from "./external-server";
import { startTestEngine, type TestEngine } from "./test-engine";

const uniqueName = () => `edgewise_test_${randomBytes(5).toString("hex")}`;

/** For `describe.each`, to run the same tests on both. */
export const SERVER_KINDS = ["single server", "cluster"] as const;

/**
 * Starts an engine for the test file, or uses the server that ARANGO_URL names and cleans up there.
 * A "cluster" is always an engine, behind the stand-ins for two coordinators.
 */
export function testDatabases(kind: (typeof SERVER_KINDS)[number] = "single server") {
  let cluster: Awaited<ReturnType<typeof startCluster>> | undefined;
  let engine: TestEngine | undefined;
  let urls: string[];
  let system: Connection;
  const made: string[] = [];
  beforeAll(async () => {
    engine = externalServer && kind !== "cluster" ? undefined : await startTestEngine();
    cluster = kind === "cluster" ? await startCluster(engine!.url) : undefined;
    urls = parseEndpoints(
      cluster?.coordinators.map(({ url }) => url).join() ?? engine?.url ?? externalServer!,
    );
    const root = engine ? { username: "root", password: engine.rootPassword } : externalRoot;
    system = await connect(urls, root, "_system");
  });
  afterAll(async () => {
    cluster?.close();
    if (engine) return engine.close();
    for (const path of made) await system.request("DELETE", path);
  });
  return {
    coordinators: () => cluster!.coordinators,
    /** Root's connection to a new, empty database. */
    async newDatabase() {
      const name = uniqueName();
      await system.request("POST", "/_api/database", { body: { name } });
      made.push(`/_api/database/${name}`);
      return system.use(name);
    },
    /** `db` as a new user, who has these rights on it and on the collections named. */
    async newUser(db: Connection, access: AccessLevel, collections: Record<string, AccessLevel> = {}) {
      const [username, password] = [uniqueName(), uniqueName()];
      await system.request("POST", "/_api/user", { body: { user: username, passwd: password } });
      made.push(`/_api/user/${username}`);
      const grants = `/_api/user/${username}/database/${db.database}`;
      await system.request("PUT", grants, { body: { grant: access } });
      for (const [name, grant] of Object.entries(collections))
        await system.request("PUT", `${grants}/${name}`, { body: { grant } });
      return connect(urls, { username, password }, db.database);
    },
  };
}
