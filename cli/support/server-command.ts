import { Command } from "commander";
import type { Connection } from "@/lib/server/arango/connection";
import { parseEndpoints } from "@/lib/server/arango/endpoints";
import { connect } from "@/lib/server/arango/sign-in";
import { askPassword } from "./ask-password";
import { booleanFlag } from "./flags";
import { enginePort } from "./variables";

export interface ServerFlags {
  "server.endpoint"?: string;
  "server.username": string;
  "server.password"?: string;
  "server.database": string;
  "server.authentication": boolean;
}

/** A command that connects to a database, with arangoimport's flags for saying which. */
export function serverCommand(name: string): Command {
  return new Command(name)
    .optionsGroup("Connection:")
    .option(
      "--server.endpoint <address>",
      "http://, https://, tcp:// or ssl:// (default: ARANGO_URL, or else the embedded engine)",
    )
    .option("--server.username <name>", "the user", "root")
    .option("--server.password <password>", "asked for when left out")
    .option("--server.database <name>", "the database", "_system")
    .addOption(booleanFlag("--server.authentication", "false: do not ask for a password", true))
    .optionsGroup("Options:");
}

export async function connectToServer(
  flags: ServerFlags,
  { inputCarriesData = false } = {},
): Promise<Connection> {
  const urls = parseEndpoints(
    flags["server.endpoint"] ?? (process.env.ARANGO_URL || `http://127.0.0.1:${enginePort()}`),
  );
  const username = flags["server.username"];
  const password =
    flags["server.password"] ??
    (flags["server.authentication"] ? await askPassword(username, inputCarriesData) : "");
  return connect(urls, { username, password }, flags["server.database"]);
}
