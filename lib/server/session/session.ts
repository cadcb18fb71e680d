import { isAtLeast } from "@/lib/domain/catalogue/capabilities";
import { refuse } from "@/lib/domain/failure/failure";
import { Connection } from "@/lib/server/arango/connection";
import {
  isOpenServer,
  selfRenewing,
  signIn,
  type Credentials,
  type DatabaseToken,
} from "@/lib/server/arango/sign-in";
import { readCapabilities } from "@/lib/server/catalogue/read-capabilities";
import { findOpenDatabases, readSessionStamp } from "./account";

/** What the encrypted cookie holds. */
export interface Session {
  version: 1;
  user: string;
  token: DatabaseToken;
  stamp: string;
}

const OLDEST_VERSION = "3.11";

export function connectAs(
  urls: string[],
  { user, token }: Pick<Session, "user" | "token">,
  database = "_system",
): Connection {
  return new Connection({ urls, database, user, token: selfRenewing(urls, token) });
}

export async function beginSession(urls: string[], credentials: Credentials): Promise<Session> {
  const token = await signIn(urls, credentials);
  // With authentication off, everyone has root's rights, whatever name they gave.
  const user = isOpenServer(token) ? "root" : credentials.username;
  const db = connectAs(urls, { user, token });
  const [stamp, [database]] = await Promise.all([readSessionStamp(db), findOpenDatabases(db)]);
  if (stamp === undefined || database === undefined) {
    refuse("forbidden", "You have no access to any database yet.", {
      advice: "Ask an administrator for it.",
    });
  }
  const { version } = await readCapabilities(db.use(database));
  if (!isAtLeast(version, OLDEST_VERSION)) {
    refuse("unsupported", `This server runs ArangoDB ${version}.`, {
      advice: `Edgewise needs ${OLDEST_VERSION} or later.`,
    });
  }
  return { version: 1, user, token, stamp };
}

/** What a page may know of its session. The time is relative, as the browser's clock may be off. */
export interface SessionStatus {
  user: string;
  remainingMs: number | null;
}
