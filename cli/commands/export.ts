import { Option } from "commander";
import { refuse } from "@/lib/domain/failure/failure";
import { isJsonObject, parseJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import {
  EXPORT_FORMAT_NAMES,
  type ExportFormat,
  type ExportSource,
} from "@/lib/domain/transfer/export-request";
import { describeUnfinished, readRestoreRecords } from "@/lib/server/transfer/dump/restore-record";
import { writeServerBackup } from "@/lib/server/transfer/dump/server-backup";
import { writeDump } from "@/lib/server/transfer/dump/write-dump";
import { exportData } from "@/lib/server/transfer/export/export-data";
import { toFile, toFolder, toStandardOutput } from "../export/outputs";
import { booleanFlag } from "../support/flags";
import { keepHeapSmall } from "../support/keep-heap-small";
import { connectToServer, serverCommand, type ServerFlags } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";

interface ExportFlags extends ServerFlags {
  collection?: string;
  graph?: string;
  query?: string;
  bindVars?: string;
  type?: ExportFormat | "dump";
  output?: string;
  allDatabases: boolean;
  includeUsers: boolean;
}

function bindVarsOf(text = "{}"): JsonObject {
  try {
    const values = parseJson(text);
    if (isJsonObject(values)) return values;
  } catch {
    // Refused below, like any other text that is no object.
  }
  return refuse("invalid", '--bind-vars takes a JSON object, such as {"city":"Oslo"}.');
}

function sourceOf({ collection, graph, query, bindVars }: ExportFlags): ExportSource | undefined {
  if (query !== undefined) return { kind: "query", name: "result", query, bindVars: bindVarsOf(bindVars) };
  if (graph !== undefined) return { kind: "graph", name: graph };
  return collection === undefined ? undefined : { kind: "collection", name: collection };
}

async function exportDump(flags: ExportFlags): Promise<void> {
  if (sourceOf(flags))
    refuse("invalid", "A dump holds the whole database, so it takes no --collection, --graph or --query.");
  const output = flags.output ?? refuse("invalid", "A dump is a folder: name it with --output.");
  const db = await connectToServer(flags);
  const signal = stopSignal();
  if (flags.allDatabases) {
    const { includeUsers } = flags;
    const databases = await toFolder(output, (folder) => writeServerBackup(db, folder, includeUsers, signal));
    const users = includeUsers ? ", and the users with their grants but no passwords" : "";
    return console.log(`${output} holds ${countOf(databases.length, "database")}${users}.`);
  }
  for (const record of await readRestoreRecords(db)) console.error(describeUnfinished(record));
  const names = await toFolder(output, (folder) => writeDump(db, folder, signal));
  console.log(`${output} holds ${countOf(names.length, "collection")} of ${db.database}, and its graphs.`);
}

async function runExport(flags: ExportFlags): Promise<void> {
  const { type, output = "-" } = flags;
  if (flags.includeUsers && !flags.allDatabases) refuse("invalid", "--include-users needs --all-databases.");
  if (flags.allDatabases && type && type !== "dump")
    refuse("invalid", "--all-databases writes only --type dump.");
  if (type === "dump" || flags.allDatabases) return exportDump(flags);
  const source =
    sourceOf(flags) ??
    refuse("invalid", "Say what to export: --collection, --graph, --query, or --type dump for all.");
  const format =
    type ?? EXPORT_FORMAT_NAMES.find((name) => output.toLowerCase().endsWith(`.${name}`)) ?? "jsonl";
  if (output === "-" && format === "xlsx" && process.stdout.isTTY)
    refuse("invalid", "A workbook is not text: name its file with --output.");
  const db = await connectToServer(flags);
  await exportData(
    db,
    { source, format },
    output === "-" ? toStandardOutput(format) : toFile(output),
    stopSignal(),
  );
}

export const exportCommand = serverCommand("export")
  .description("write a collection, a graph, a query's result or the whole database")
  .addOption(new Option("--collection <name>", "a collection's documents").conflicts(["graph", "query"]))
  .addOption(new Option("--graph <name>", "a graph's vertices and edges").conflicts("query"))
  .option("--query <aql>", "the result of a query that only reads")
  .option("--bind-vars <json>", "the query's bind parameters")
  .addOption(
    new Option(
      "--type <type>",
      "dump is the whole database as an arangodump folder (default: by --output's ending, else jsonl)",
    ).choices([...EXPORT_FORMAT_NAMES, "dump"]),
  )
  .option("--output <path>", "the file, or a dump's folder (default: standard output)")
  .addOption(booleanFlag("--all-databases", "a dump of every database, each in a folder of its own"))
  .addOption(
    booleanFlag("--include-users", "with --all-databases: users and their grants, without passwords"),
  )
  .hook("preAction", keepHeapSmall)
  .action(runExport);
