import { refuse } from "@/lib/domain/failure/failure";
import {
  MAPPING_VERSION,
  mappingSchema,
  VALUE_TYPES,
  type End,
  type Field,
  type Mapping,
  type ReadOptions,
  type Target,
  type ValueType,
} from "@/lib/domain/transfer/mapping";
import { formatByName } from "@/lib/server/transfer/import/read/detect-format";
import { fileSource } from "@/lib/server/transfer/import/read/source";
import { withReading } from "@/lib/server/transfer/import/read/with-reading";
import type { ImportFlags } from "./import-flags";

function pairsOf(flag: string, texts: string[] = []): [string, string][] {
  return texts.map((text) => {
    const [, left = "", right = ""] = /^([^=]*)=(.*)$/s.exec(text) ?? [];
    if (!left.trim() || !right.trim()) refuse("invalid", `${flag} takes “name=value”, not “${text}”.`);
    return [left.trim(), right];
  });
}

function valueType(text: string): ValueType {
  return (
    VALUE_TYPES.find((type) => type === text.trim()) ??
    refuse("invalid", `--datatype knows string, number, boolean, json and null, but not “${text}”.`)
  );
}

/** --datatype and --remove-attribute may name a column, or the attribute that it is translated or merged to. */
function attributesOf(flags: ImportFlags): Pick<Target, "fields" | "merges"> {
  const fields = pairsOf("--translate", flags.translate).map(([column, attribute]): Field => ({
    column,
    attribute: attribute.trim(),
  }));
  const merges: Target["merges"] = pairsOf("--merge-attributes", flags.mergeAttributes).map(
    ([attribute, template]) => ({ attribute, template }),
  );
  const fieldNamed = (name: string): Field =>
    fields.find(({ column }) => column === name) ??
    fields.find(({ attribute }) => attribute === name) ??
    fields[fields.push({ column: name, attribute: name }) - 1]!;
  for (const [name, type] of pairsOf("--datatype", flags.datatype)) {
    (merges.find(({ attribute }) => attribute === name) ?? fieldNamed(name)).type = valueType(type);
  }
  for (const name of flags.removeAttribute ?? []) {
    const column = name.trim();
    // Removing `_key` while translating `id` to it drops the file's own keys, and keeps the new ones.
    const field = fields.find((each) => each.column === column);
    if (field) field.attribute = null;
    else fields.push({ column, attribute: null });
  }
  return { fields, merges };
}

async function readOptionsOf(flags: ImportFlags): Promise<ReadOptions> {
  const { encoding, quote, backslashEscape, skipLines, decimal, sheet, convert, ignoreMissing } = flags;
  const format = flags.type === "auto" || flags.type === "dump" ? undefined : flags.type;
  const separator = flags.separator === "\\t" ? "\t" : flags.separator || undefined;
  const dialect = { format, encoding, separator, quote, backslashEscape };
  const headers = flags.headersFile
    ? await withReading(await fileSource(flags.headersFile), dialect, {}, async ({ columns }) =>
        columns?.length ? columns : refuse("invalid", `${flags.headersFile} holds no header.`),
      )
    : undefined;
  return { ...dialect, headers, skipLines, decimal, sheet, convert, ignoreMissing };
}

export async function mappingFromFlags(flags: ImportFlags, file: string): Promise<Mapping> {
  const format = flags.type === "auto" ? formatByName(file) : flags.type;
  const { collection = null, onDuplicate, matchOn, createIndex, escapeKeys } = flags;
  const end = (prefix: string | undefined): End | undefined =>
    prefix ? { collection: prefix.replace(/\/$/, ""), force: flags.overwriteCollectionPrefix } : undefined;
  const target: Target = {
    ...attributesOf(flags),
    collection,
    createAs: flags.createCollectionType,
    create: flags.createCollection,
    emptyFirst: flags.overwrite,
    from: end(flags.fromCollectionPrefix),
    to: end(flags.toCollectionPrefix),
    onDuplicate,
    matchOn,
    createIndex,
    escapeKeys,
  };
  const vertices = { collection: collection ?? "", force: true };
  const targets: Target[] =
    format === "graphml" && collection !== null
      ? [
          { ...target, type: "document" },
          {
            ...target,
            type: "edge",
            collection: flags.edgeCollection ?? `${collection}_edges`,
            from: target.from ?? vertices,
            to: target.to ?? vertices,
          },
        ]
      : [target];
  return mappingSchema.parse({ version: MAPPING_VERSION, read: await readOptionsOf(flags), targets });
}
