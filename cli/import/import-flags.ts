import { Option, type Command } from "commander";
import { DUPLICATE_ACTIONS, FORMATS, type DuplicateAction, type Format } from "@/lib/domain/transfer/mapping";
import { booleanFlag, listFlag, sizeFlag, wholeNumberFlag } from "../support/flags";
import type { ServerFlags } from "../support/server-command";

export interface ImportFlags extends ServerFlags {
  file?: string;
  type: Format | "auto" | "dump";
  collection?: string;
  edgeCollection?: string;
  collectionPerLabel: boolean;
  labelAttribute?: string;
  edgeLabelAttribute?: string;
  createCollection: boolean;
  createCollectionType?: "document" | "edge";
  createDatabase: boolean;
  overwrite: boolean;
  allDatabases: boolean;
  safetyFolder?: string;
  onDuplicate: DuplicateAction;
  matchOn?: string[];
  createIndex: boolean;
  translate?: string[];
  datatype?: string[];
  removeAttribute?: string[];
  mergeAttributes?: string[];
  fromCollectionPrefix?: string;
  toCollectionPrefix?: string;
  overwriteCollectionPrefix: boolean;
  escapeKeys: boolean;
  graph?: string;
  asGraph: boolean;
  createVertices: boolean;
  keysAreNames: boolean;
  splitFrom?: string;
  splitTo?: string;
  oneEdgePerPair?: boolean;
  rejectDangling: boolean;
  encoding?: string;
  separator?: string;
  quote?: string;
  backslashEscape: boolean;
  skipLines?: number;
  header?: boolean;
  headersFile?: string;
  typedHeader: boolean;
  convert: boolean;
  decimal?: "." | ",";
  ignoreMissing: boolean;
  sheet?: string;
  dryRun: boolean;
  rejectedFile?: string;
  maxErrors: number;
  batchSize?: number;
  threads?: number;
  progress: boolean;
}

const DEFAULT_MAX_ERRORS = 20;

export function addImportFlags(command: Command): Command {
  return command
    .optionsGroup("From and to:")
    .option("--file <path>", "the file, - for standard input, or an arangodump folder")
    .addOption(
      new Option("--type <type>", "the format").choices(["auto", ...FORMATS, "dump"]).default("auto"),
    )
    .option("--collection <name>", "left out, each row goes to the collection that its _id names")
    .option("--edge-collection <name>", "for a graph file's edges (default: <collection>_edges)")
    .addOption(
      booleanFlag("--collection-per-label", "send each row to a collection named after its label or type"),
    )
    .option(
      "--label-attribute <name>",
      "the attribute with a vertex's label (default: labels, type or the like)",
    )
    .option("--edge-label-attribute <name>", "the same for an edge (default: label, type or the like)")
    .addOption(booleanFlag("--create-collection", "create the collection if it is missing"))
    .addOption(
      new Option("--create-collection-type <type>", "left out, the first row decides").choices([
        "document",
        "edge",
      ]),
    )
    .addOption(booleanFlag("--create-database", "create the database if it is missing"))
    .addOption(
      booleanFlag(
        "--overwrite",
        "empty the collection first, keeping its indexes; let a dump replace what is there",
      ),
    )
    .addOption(
      new Option("--on-duplicate <action>", "for a row whose key exists")
        .choices(DUPLICATE_ACTIONS)
        .default("error"),
    )
    .addOption(listFlag("--match-on <attribute>", "find duplicates by this attribute in place of _key"))
    .addOption(booleanFlag("--create-index", "give the --match-on attributes a unique index"))

    .optionsGroup("A dump:")
    .addOption(
      booleanFlag("--all-databases", "restore each of its folders as the database that it came from"),
    )
    .option(
      "--safety-folder <path>",
      "where to save what it replaces (default: safety-copies in the data folder)",
    )
    .optionsGroup("Attributes:")
    .addOption(listFlag("--translate <column=attribute>", "store a column under another name"))
    .addOption(listFlag("--datatype <column=type>", "string, number, boolean, json or null"))
    .addOption(listFlag("--remove-attribute <column>", "leave a column out"))
    .addOption(listFlag("--merge-attributes <name=template>", 'such as "name=[first] [last]"'))
    .option("--from-collection-prefix <name>", "the collection of _from values that name none")
    .option("--to-collection-prefix <name>", "the collection of _to values that name none")
    .addOption(booleanFlag("--overwrite-collection-prefix", "apply the prefixes to all values"))
    .addOption(booleanFlag("--escape-keys", "make legal keys of any text"))

    .optionsGroup("A graph:")
    .option("--graph <name>", "create or extend this graph with the collections")
    .addOption(booleanFlag("--as-graph", "make of a flat table the graph that the wizard would propose"))
    .addOption(
      booleanFlag(
        "--create-vertices",
        "make the vertices that edges' ends name, in the prefixes' collections",
      ),
    )
    .addOption(
      booleanFlag("--keys-are-names", "give any text a key of its own, and keep it as the vertex's name"),
    )
    .option("--split-from <separator>", "_from is a list, and each item gives an edge")
    .option("--split-to <separator>", "the same for _to")
    .addOption(
      booleanFlag("--one-edge-per-pair", "keep only the first edge between two vertices").default(undefined),
    )
    .addOption(booleanFlag("--reject-dangling", "reject an edge whose end does not exist"))

    .optionsGroup("Reading (detected where left out):")
    .option("--encoding <name>", "such as utf-8 or windows-1250")
    .option("--separator <character>", "between a table's values; \\t is a tab")
    .option("--quote <character>", "around a table's values; empty for none")
    .addOption(booleanFlag("--backslash-escape", "a backslash escapes a quote"))
    .addOption(wholeNumberFlag("--skip-lines <count>", "lines above the header", 0))
    .addOption(booleanFlag("--header", "whether the first line is the header").default(undefined))
    .addOption(
      booleanFlag(
        "--typed-header",
        "read names such as year:int, :ID and ~from as neo4j-admin and Neptune do",
        true,
      ),
    )
    .option("--headers-file <path>", "holds the header, for a table that has none")
    .addOption(booleanFlag("--convert", "read unquoted numbers, true, false and null as such", true))
    .addOption(new Option("--decimal <sign>", "the decimal sign").choices([".", ","]))
    .addOption(booleanFlag("--ignore-missing", "accept rows with more or fewer values than the header"))
    .option("--sheet <name>", "a workbook's sheet (default: the first)")

    .optionsGroup("The run:")
    .addOption(booleanFlag("--dry-run", "count what would happen, and write nothing"))
    .option("--rejected-file <path>", "write the rejected rows there, as CSV with line and reason")
    .addOption(
      wholeNumberFlag("--max-errors <count>", "send no further batch after so many rejected rows", 0).default(
        DEFAULT_MAX_ERRORS,
      ),
    )
    .addOption(sizeFlag("--batch-size <bytes>", "the size of one request (default: 1MiB)"))
    .addOption(wholeNumberFlag("--threads <count>", "requests at a time (default: 2)", 0))
    .addOption(booleanFlag("--progress", "show progress on standard error", true))
    .optionsGroup("Options:");
}

const FLAG_BY_FIELD: Record<string, string> = {
  allDatabases: "--all-databases true",
  collection: "--collection",
  create: "--create-collection true",
  decimal: "--decimal",
  emptyFirst: "--overwrite true",
  encoding: "--encoding",
  escapeKeys: "--keys-are-names true or --escape-keys true",
  graph: "--graph",
  format: "--type",
  from: "--from-collection-prefix",
  ignoreMissing: "--ignore-missing true",
  labelAttribute: "--label-attribute and --edge-label-attribute",
  maxErrors: "--max-errors",
  safetyFolder: "--safety-folder",
  separator: "--separator",
  sheet: "--sheet",
  skipLines: "--skip-lines",
  to: "--to-collection-prefix",
  type: "--create-collection-type edge",
};

/** Names the flag that stands for a mapping's setting, for the end of a message. */
export function flagHint(field: string | undefined): string {
  const flag = FLAG_BY_FIELD[field ?? ""];
  return flag ? ` See ${flag}.` : "";
}
