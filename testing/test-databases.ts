import { afterAll, beforeAll } from "vitest";
import type { Connection } from "@/lib/arango/connection";
import { connect } from "@/lib/arango/sign-in";
import type { AccessLevel } from "@/lib/catalogue/access";
import { startTestEngine, type TestEngine } from "./test-engine";

/** Starts an engine for the test file. */
export function testDatabases() {
  let engine: TestEngine;
  let system: Connection;
  let count = 0;
  beforeAll(async () => {
    engine = await startTestEngine();
    system = await connect([engine.url], { username: "root", password: engine.rootPassword }, "_system");
  });
  afterAll(() => engine.close());
  return {
    /** Root's connection to a new, empty database. */
    async newDatabase() {
      const name = `test${++count}`;
      await system.request("POST", "/_api/database", { body: { name } });
      return system.use(name);
    },
    /** `db` as a new user, who has these rights on it and on the collections named. */
    async newUser(db: Connection, access: AccessLevel, collections: Record<string, AccessLevel> = {}) {
      const username = `user${++count}`;
      await system.request("POST", "/_api/user", { body: { user: username, passwd: "secret" } });
      const grants = `/_api/user/${username}/database/${db.database}`;
      await system.request("PUT", grants, { body: { grant: access } });
      for (const [name, grant] of Object.entries(collections))
        await system.request("PUT", `${grants}/${name}`, { body: { grant } });
      return connect([engine.url], { username, password: "secret" }, db.database);
    },
  };
}
