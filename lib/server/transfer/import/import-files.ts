import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { graphNameProblem } from "@/lib/domain/catalogue/names";
import { refuse } from "@/lib/domain/failure/failure";
import { ENDS, namedColumns, type Mapping, type Target } from "@/lib/domain/transfer/mapping";
import { newTally, type ImportProgress, type ImportReport, type Tally } from "@/lib/domain/transfer/report";
import type { Reading } from "@/lib/domain/transfer/row";
import type { Connection } from "@/lib/server/arango/connection";
import { requireHistoryRight } from "@/lib/server/changes/record-history";
import { refuseMissingRight } from "@/lib/server/changes/write-scope";
import { withTemporaryFolder } from "@/lib/server/process/temporary-folder";
import { addToGraph, Shape } from "./add-to-graph";
import { finishImport } from "./finish-import";
import { ImportRun, type RunOptions } from "./import-run";
import { takesNames } from "./map/name-keys";
import type { Note } from "./read/row";
import { UnreadableValue } from "./read/row-error";
import { spool, type Source } from "./read/source";
import { inFile, withReading } from "./read/with-reading";
import { endTargets } from "./store/create-ends";

export interface ImportFile {
  source: Source;
  mapping: Mapping;
}

export interface ImportOptions extends Omit<RunOptions, "onBatch" | "onStored" | "tallyOfEnds"> {
  onProgress?: (progress: ImportProgress) => void;
}

/** One reading of a file, for one target. */
interface Pass extends ImportFile {
  target: Target;
  tally: Tally;
}

function refuseUnfit(target: Target): void {
  const { collection, emptyFirst, createIndex, matchOn, perLabel } = target;
  if (collection && isTeamCollection(collection)) {
    refuse("invalid", `${collection} is managed for you, and is filled only from a dump.`, {
      field: "collection",
    });
  }
  if (collection === null && perLabel) {
    refuse("invalid", "Name a collection for the rows that have no label.", { field: "collection" });
  }
  if ((collection === null || perLabel) && (emptyFirst || matchOn?.length)) {
    refuse("invalid", "Emptying and matching by attributes need one named collection.", {
      field: "collection",
    });
  }
  if (createIndex && matchOn?.some((name) => name.includes("."))) {
    refuse("invalid", "An attribute with a dot in its name cannot be indexed.");
  }
  for (const { side, attribute } of ENDS) {
    if (target[side]?.lookUp && !target[side].collection) {
      refuse("invalid", `Say which collection ${attribute} is looked up in.`, { field: side });
    }
    if (target[side]?.create && (!target[side].collection || target[side].lookUp)) {
      refuse("invalid", `To make vertices from ${attribute}, say which collection they go to.`, {
        field: side,
      });
    }
  }
}

function storesRowsAsTheyAre(target: Target): boolean {
  const { collection, fields, onlyFields, matchOn = [], escapeKeys, from, to } = target;
  const changesEnds = [from, to].some((end) => end?.force || end?.lookUp || end?.find || end?.split);
  return (
    collection !== null &&
    !target.perLabel &&
    fields.length + matchOn.length === 0 &&
    !onlyFields &&
    !escapeKeys &&
    !takesNames(target) &&
    !target.keyFromEnds &&
    !changesEnds
  );
}

/** Reads a file to its end, and refuses unless it could take the place of what a collection holds. */
async function refuseUnreadable(run: ImportRun, reading: Reading, target: Target): Promise<void> {
  const kept = { advice: `${target.collection} was not emptied.` };
  let [usable, firstProblem] = [false, ""];
  for await (const entries of run.entries(reading, target, () => undefined)) {
    for (const { row, fault } of entries) {
      const broken = fault instanceof UnreadableValue ? fault.reason : row.fault;
      if (broken) refuse("invalid", `Line ${row.line} cannot be read. ${broken}`, kept);
      if (fault) firstProblem ||= ` Line ${row.line}: ${fault.reason}`;
      usable ||= !fault;
    }
  }
  if (!usable) refuse("invalid", `It has no row that could be stored.${firstProblem}`, kept);
}

async function prepareMatching(run: ImportRun, target: Target, dryRun: boolean, note: Note): Promise<void> {
  const { collection, matchOn = [], createIndex } = target;
  if (!collection || matchOn.length === 0) return;
  const { uniqueIndexes, uniqueNeeds } = await run.destinations.detailsOf(collection);
  if (uniqueIndexes.some(({ fields }) => fields.every((field) => matchOn.includes(field)))) return;
  if (uniqueNeeds.some((name) => !matchOn.includes(name))) {
    const message = `${collection} has several shards, so a unique index must include ${uniqueNeeds.join(" and ")}.`;
    if (createIndex) refuse("invalid", message, { advice: "Match without making one." });
    note(`${message} An index on ${matchOn.join(" and ")} that is not unique still makes matching fast.`);
  } else if (!createIndex) {
    note(
      `${collection} has no unique index on ${matchOn.join(" and ")}; one would make matching safe and fast.`,
    );
  } else if (!dryRun) await run.destinations.addUniqueIndex(collection, matchOn);
}

function noteRepeats(
  { collection, type, keysAreNames, keyFromEnds }: Target,
  tally: Tally,
  note: Note,
): void {
  if (keysAreNames && type === "document" && tally.updated > 0)
    note(
      `In ${collection}, the rows with one name became one vertex. Where they differ, the last one counts.`,
    );
  if (keyFromEnds && tally.ignored > 0)
    note(`In ${collection}, only the first edge between two vertices is kept. The others count as ignored.`);
}

/** Makes the function that gives each collection its own tally, listed in `tallies` before `rest`. */
function splitTally(tallies: Tally[], rest: Tally): (collection: string) => Tally {
  const byCollection = new Map([[rest.collection, rest]]);
  return (collection) => {
    if (!byCollection.has(collection)) {
      byCollection.set(collection, newTally(rest.file, collection));
      tallies.splice(tallies.indexOf(rest), 0, byCollection.get(collection)!);
    }
    return byCollection.get(collection)!;
  };
}

/** A file's edges share one tally for the vertices that they make in a collection. It is listed before theirs. */
function tallyOfEnds(tallies: Tally[], collection: string, of: Tally): Tally {
  const known = tallies.find(
    (each) => each.ofEnds && each.file === of.file && each.collection === collection,
  );
  const tally = known ?? { ...newTally(of.file, collection), ofEnds: true };
  if (!known) tallies.splice(tallies.indexOf(of), 0, tally);
  return tally;
}

async function importPasses(db: Connection, passes: Pass[], options: ImportOptions): Promise<ImportReport> {
  const { dryRun = false, signal, onProgress, graph } = options;
  const shape = graph && !dryRun ? new Shape() : undefined;
  const targets = passes.map(({ target }) => target);
  const tallies = passes.map(({ tally }) => tally);
  const notes = new Set<string>();
  const toEmpty = dryRun ? [] : passes.filter(({ target }) => target.emptyFirst);
  const total = [...toEmpty, ...passes].reduce((sum, { source }) => sum + (source.file?.size ?? NaN), 0);
  let [step, done, current] = ["", 0, 0];
  const report = (): void =>
    onProgress?.({ tallies, step, fraction: total > 0 ? (done + current) / total : undefined });

  async function reading(
    pass: Pass,
    label: string,
    work: (reading: Reading, note: Note) => Promise<void>,
  ): Promise<void> {
    const { source, mapping } = pass;
    const note = (text: string): void => void notes.add(`${source.name}: ${text}`);
    const onBytes = (count: number): void => void (current = count);
    const outlines = !dryRun && !options.runId && storesRowsAsTheyAre(pass.target);
    const named = namedColumns(mapping.targets);
    step = label;
    report();
    await withReading(source, mapping.read, { note, named, signal, onBytes, outlines }, (open) =>
      work(open, note),
    ).catch(inFile(source));
    [done, current] = [done + (source.file?.size ?? 0), 0];
  }

  const filled = [...targets, ...targets.flatMap(endTargets)];
  filled.forEach(refuseUnfit);
  const nameProblem = graph && graphNameProblem(graph);
  if (nameProblem) refuse("invalid", nameProblem, { field: "graph" });
  const run = await ImportRun.begin(db, targets, {
    ...options,
    onBatch: report,
    onStored: shape?.add.bind(shape),
    tallyOfEnds: (collection, of) => tallyOfEnds(tallies, collection, of),
  });
  if (!dryRun) {
    await requireHistoryRight(db);
    const existing = filled
      .flatMap(({ collection }) => collection ?? [])
      .filter((name) => run.destinations.exists(name));
    await refuseMissingRight(db, existing);
  }
  for (const pass of toEmpty) {
    await reading(pass, `Checking ${pass.source.name}`, (open) => refuseUnreadable(run, open, pass.target));
  }

  let deleted = 0;
  const work = async (announce: ImportRun["beforeWrite"]): Promise<void> => {
    if (!dryRun) run.beforeWrite = announce;
    for (const name of new Set(toEmpty.map(({ target }) => target.collection!))) {
      await announce(name);
      deleted += await run.destinations.empty(name);
      run.written.add(name);
    }
    for (const pass of passes) {
      const { source, target, tally } = pass;
      await reading(
        pass,
        `${source.name} → ${target.collection ?? "its collections"}`,
        async (open, note) => {
          await prepareMatching(run, target, dryRun, note);
          await run.load(open, target, tally, note, target.perLabel ? splitTally(tallies, tally) : undefined);
          noteRepeats(target, tally, note);
          if (target.perLabel && tally.read === 0 && tallies.length > 1)
            tallies.splice(tallies.indexOf(tally), 1);
        },
      );
    }
    if (graph && shape) await addToGraph(db, graph, shape, (text) => notes.add(text));
  };
  const label = `Imported ${[...new Set(tallies.map(({ file }) => file))].join(", ")}`;
  const failure = await finishImport(db, work, () => ({
    label,
    tallies,
    deleted,
    written: dryRun ? [] : [...run.written],
  }));
  // The counts are reported even if the database has gone out of reach.
  const danglingEdges = await run.endChecker.settle().catch(() => []);
  return { tallies, notes: [...notes], failure, ...(danglingEdges.length > 0 && { danglingEdges }) };
}

/** Imports files, vertices before edges. Once rows may have been written, a failure is part of the report. */
export function importFiles(
  db: Connection,
  files: ImportFile[],
  options: ImportOptions = {},
): Promise<ImportReport> {
  return withTemporaryFolder(async (folder) => {
    const passes: Pass[] = [];
    for (const { source: given, mapping } of files) {
      const readAgain = mapping.targets.length > 1 || mapping.targets.some(({ emptyFirst }) => emptyFirst);
      const source = readAgain && !given.file ? await spool(given.name, given.open(), folder) : given;
      for (const target of mapping.targets) {
        passes.push({ source, mapping, target, tally: newTally(source.name, target.collection) });
      }
    }
    passes.sort((a, b) => Number(a.target.type === "edge") - Number(b.target.type === "edge"));
    return importPasses(db, passes, options);
  });
}
