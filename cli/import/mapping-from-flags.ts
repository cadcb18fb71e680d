import { FailureError, refuse } from "@/lib/domain/failure/failure";
import type { Reading } from "@/lib/domain/transfer/row";
import {
  MAPPING_VERSION,
  mappingSchema,
  namedColumns,
  VALUE_TYPES,
  type End,
  type Field,
  type Mapping,
  type ReadOptions,
  type Target,
  type ValueType,
} from "@/lib/domain/transfer/mapping";
import { fileSource, type Source } from "@/lib/server/transfer/import/read/source";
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
  const { encoding, quote, backslashEscape, decimal, sheet, convert, ignoreMissing } = flags;
  // Templates are filled from columns, which a typed header does not leave.
  const typedHeader = flags.typedHeader && !flags.mergeAttributes?.length;
  const skipLines = flags.skipLines ?? (flags.header ? 0 : undefined);
  const format = flags.type === "auto" || flags.type === "dump" ? undefined : flags.type;
  const separator = flags.separator === "\\t" ? "\t" : flags.separator || undefined;
  const dialect = { format, encoding, separator, quote, backslashEscape };
  const headers = flags.headersFile
    ? await withReading(
        await fileSource(flags.headersFile),
        { ...dialect, typedHeader: false },
        {},
        async ({ columns }) =>
          columns?.length ? columns : refuse("invalid", `${flags.headersFile} holds no header.`),
      )
    : flags.header === false
      ? []
      : undefined;
  return { ...dialect, headers, typedHeader, skipLines, decimal, sheet, convert, ignoreMissing };
}

/** Whether the file tells vertices from edges. One that cannot be read is left for the import to refuse. */
async function contentOf(source: Source, read: ReadOptions, named: string[]): Promise<Reading["holds"]> {
  try {
    return await withReading(source, read, { named }, async ({ holds }) => holds);
  } catch (error) {
    if (error instanceof FailureError) return undefined;
    throw error;
  }
}

function targetsOf(target: Target, holds: Reading["holds"], flags: ImportFlags): Target[] {
  const { collection, perLabel } = target;
  if (collection === null) return [target];
  const edges = (name: string, end: End): Target => ({
    ...target,
    type: "edge",
    collection: name,
    labelAttribute: flags.edgeLabelAttribute,
    from: target.from?.collection ? target.from : { ...end, ...target.from },
    to: target.to?.collection ? target.to : { ...end, ...target.to },
  });
  if (holds === "edges") return [edges(collection, { find: true })];
  if (holds !== "graph")
    return [{ ...target, labelAttribute: flags.labelAttribute ?? flags.edgeLabelAttribute }];
  return [
    { ...target, type: "document", from: undefined, to: undefined, labelAttribute: flags.labelAttribute },
    edges(
      flags.edgeCollection ?? `${collection}_edges`,
      perLabel ? { find: true, force: true } : { collection, force: true },
    ),
  ];
}

/** Checks the flags, and makes the function that gives a file's mapping from a look at its start. */
export async function mappingFromFlags(flags: ImportFlags): Promise<(start: Source) => Promise<Mapping>> {
  const { onDuplicate, matchOn, createIndex, escapeKeys } = flags;
  const perLabel = flags.collectionPerLabel || Boolean(flags.labelAttribute ?? flags.edgeLabelAttribute);
  const collection = flags.collection ?? (perLabel ? "unlabelled" : null);
  function end(prefix: string | undefined, split: string | undefined): End | undefined {
    const list = split ? { split, optional: true } : undefined;
    const create = flags.createVertices || undefined;
    if (!prefix) return list || create ? { ...list, create } : undefined;
    return { collection: prefix.replace(/\/$/, ""), force: flags.overwriteCollectionPrefix, create, ...list };
  }
  const target: Target = {
    ...attributesOf(flags),
    collection,
    perLabel,
    createAs: flags.createCollectionType,
    create: flags.createCollection,
    emptyFirst: flags.overwrite,
    from: end(flags.fromCollectionPrefix, flags.splitFrom),
    to: end(flags.toCollectionPrefix, flags.splitTo),
    onDuplicate: flags.oneEdgePerPair && onDuplicate === "error" ? "ignore" : onDuplicate,
    keyFromEnds: flags.oneEdgePerPair,
    keysAreNames: flags.keysAreNames,
    rejectDangling: flags.rejectDangling,
    matchOn,
    createIndex,
    escapeKeys,
  };
  const read = await readOptionsOf(flags);
  const mapping = mappingSchema.parse({ version: MAPPING_VERSION, read, targets: [target] });
  return async (start) => {
    const holds = await contentOf(start, read, namedColumns([target]));
    return mappingSchema.parse({ ...mapping, targets: targetsOf(target, holds, flags) });
  };
}
