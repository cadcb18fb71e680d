import { aql } from "@/lib/domain/aql/aql";
import type { CellChange } from "@/lib/domain/changes/cell-change";
import type { Change } from "@/lib/domain/changes/change";
import type { CollectionRules } from "@/lib/domain/changes/collection-shape";
import { CAPTION_ATTRIBUTES, SYSTEM_ATTRIBUTES, type StoredDocument } from "@/lib/domain/changes/document";
import { applyEdits, pathLabel, valueAt, type Edit } from "@/lib/domain/changes/edits";
import { gatherChanges } from "@/lib/domain/changes/gather-changes";
import { NO_COUNTS } from "@/lib/domain/changes/history-entry";
import { nameOf } from "@/lib/domain/changes/name-of";
import { documentCleaner, pathsOf } from "@/lib/domain/cleaning/clean-document";
import {
  labelOfCleaning,
  type CleaningPreview,
  type CleaningRequest,
  type Examples,
} from "@/lib/domain/cleaning/cleaning";
import { ValueProblem } from "@/lib/domain/cleaning/replace-text";
import { refusalsOf } from "@/lib/domain/editor/draft-problems";
import { refuse } from "@/lib/domain/failure/failure";
import { attributeOf } from "@/lib/domain/filter/condition-aql";
import type { Json } from "@/lib/domain/json/exact-json";
import { previewOf } from "@/lib/domain/json/preview";
import { fixedReason } from "@/lib/domain/table/cell-value";
import { DOC } from "@/lib/domain/table/filter-query";
import type { Connection } from "@/lib/server/arango/connection";
import { applyInBatches, type BatchProgress, type BatchResult } from "@/lib/server/changes/apply-in-batches";
import { readCollectionRules } from "@/lib/server/changes/collection-rules";
import { countMatching } from "@/lib/server/table/count-matching";
import type { Job, JobTask } from "@/lib/server/worker/job";
import { pacer } from "./pacer";
import { readScope } from "./read-scope";

const MAX_EXAMPLES = 50;
const EXAMPLE_LENGTH = 300;

type Visit = (document: StoredDocument, edits: Edit[], problem?: string) => void;

function checkPaths(rules: CollectionRules, { path, cleaning }: CleaningRequest): void {
  // A key may well be split or joined into something else.
  const into = cleaning.kind === "join" ? [cleaning.into] : cleaning.kind === "split" ? cleaning.into : [];
  const written = "keep" in cleaning && cleaning.keep && into.length > 0 ? into : pathsOf(path, cleaning);
  for (const [name] of written) {
    const reason = fixedReason(rules, name!);
    if (reason) refuse("invalid", reason);
  }
  if (new Set(into.map(pathLabel)).size < into.length)
    refuse("invalid", "Each part needs an attribute of its own.");
}

/** The changes to every matching document. `visit` is told of each document. */
async function* cleanMatching(
  db: Connection,
  request: CleaningRequest,
  visit: Visit,
  signal?: AbortSignal,
): AsyncGenerator<Change[]> {
  const { path, cleaning } = request;
  const rules = await readCollectionRules(db, request.collection);
  checkPaths(rules, request);
  const clean = documentCleaner(path, cleaning);
  const needed = [
    ...SYSTEM_ATTRIBUTES,
    ...CAPTION_ATTRIBUTES,
    ...pathsOf(path, cleaning).map(([name]) => name!),
  ];
  const value = attributeOf(DOC, path);
  const only =
    cleaning.kind === "unify"
      ? aql`${value} IN ${cleaning.clusters.flatMap(({ from }) => from)} OR IS_ARRAY(${value})`
      : undefined;

  function changeOf(document: StoredDocument): Change[] {
    try {
      const edits = clean(document);
      const [refusal] = edits.length > 0 ? refusalsOf(rules, document, applyEdits(document, edits)) : [];
      visit(document, edits, refusal?.message);
      return edits.length === 0 || refusal
        ? []
        : [{ kind: "edit", id: document._id, rev: document._rev, edits }];
    } catch (error) {
      if (!(error instanceof ValueProblem)) throw error;
      visit(document, [{ path, from: valueAt(document, path) }], error.message);
      return [];
    }
  }

  for await (const documents of readScope(db, request, {
    attributes: rules.schema ? undefined : needed,
    only,
    signal,
  }))
    yield documents.flatMap(changeOf);
}

function note(examples: Examples, document: StoredDocument, edits: Edit[], problem?: string): void {
  const short = (value: Json | undefined): Json | undefined =>
    value !== undefined && previewOf(value, EXAMPLE_LENGTH).length > EXAMPLE_LENGTH
      ? previewOf(value, EXAMPLE_LENGTH)
      : value;
  examples.total += edits.length;
  if (examples.first.length >= MAX_EXAMPLES) return;
  for (const { path, from, to } of edits) {
    const change: CellChange = {
      document: nameOf(document),
      attribute: pathLabel(path),
      from: short(from),
      to: short(to),
      problem,
    };
    examples.first.push(change);
  }
}

/** Reads every match and writes nothing. */
async function previewCleaning(
  db: Connection,
  request: CleaningRequest,
  { signal, report }: JobTask<CleaningPreview>,
): Promise<CleaningPreview> {
  const total = await countMatching(db, request, signal);
  const preview: CleaningPreview = {
    done: 0,
    total,
    documents: 0,
    changed: { total: 0, first: [] },
    refused: { total: 0, first: [] },
  };
  const tick = pacer(() => report?.(preview), signal);
  function visit(document: StoredDocument, edits: Edit[], problem?: string): void {
    preview.done++;
    if (edits.length > 0 && !problem) preview.documents++;
    note(problem ? preview.refused : preview.changed, document, edits, problem);
    tick();
  }
  const lists = cleanMatching(db, request, visit, signal);
  // Without a way to end the lists, so that those after the limit are still counted.
  const changes = await gatherChanges({ [Symbol.asyncIterator]: () => ({ next: () => lists.next() }) });
  while (!(await lists.next()).done);
  return { ...preview, changes: changes ?? undefined };
}

function cleanInBatches(
  db: Connection,
  request: CleaningRequest,
  { signal, report }: JobTask<BatchProgress>,
): Promise<BatchResult> {
  let reached: BatchProgress = { done: 0, counts: NO_COUNTS, skipped: 0 };
  const lists = cleanMatching(
    db,
    request,
    pacer(() => report?.(reached), signal),
    signal,
  );
  return applyInBatches(db, lists, {
    label: labelOfCleaning(request),
    signal,
    report: (progress) => report?.((reached = progress)),
  });
}

export const previewCleaningJob: Job<CleaningRequest, CleaningPreview, CleaningPreview> = {
  name: "preview-cleaning",
  work: previewCleaning,
};
export const cleaningJob: Job<CleaningRequest, BatchResult, BatchProgress> = {
  name: "cleaning",
  work: cleanInBatches,
};
