import { isTeamCollection } from "@/lib/domain/catalogue/collections";
import { FailureError } from "@/lib/domain/failure/failure";
import { stringifyJson, type JsonObject } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import { GRAPHS_COLLECTION } from "@/lib/domain/transfer/dump-structure";
import { newTally, sumOf, type Tally } from "@/lib/domain/transfer/report";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import { countDocuments } from "@/lib/server/catalogue/collections";
import { runRecorded } from "@/lib/server/work/unfinished-work";
import { removeRecord } from "@/lib/server/work/work-collection";
import { finishImport } from "../import/finish-import";
import type { ImportOptions } from "../import/import-files";
import { fitsAsItIs } from "./check-collections";
import type { CheckedCollection } from "./check-dump";
import { isSameGraph } from "./graph-documents";
import { leavingOut } from "./leaving-out";
import { followersOf, readProperties } from "./live-state";
import { loadDocuments, restoreLines } from "./load-documents";
import type { RestorePlan } from "./plan-restore";
import { declareCollection, resetCollection, restoreIndex } from "./restore-collection";
import type { RestoreRecord } from "./restore-record";
import { saveSafetyCopy } from "./safety-copies";
import { restoreAnalyzer, restoreView, type View } from "./search-definitions";
import { createTargetDatabase } from "./target-database";
import { writeDump, type Selection } from "./write-dump";

export interface RunSettings extends Pick<ImportOptions, "signal" | "batchBytes"> {
  safetyFolder: string;
  /** Of its record of unfinished work. */
  key: string;
  /** What is restored, such as "the backup of shop". */
  label: string;
  copyOf?: string;
  earlier: RestoreRecord | undefined;
  /** The unfinished restores that this one takes back. */
  undoes: RestoreRecord[];
  onStep: (step: string) => void;
  /** The last part of the work, before its record is removed. */
  finish?: (leftOut: string[]) => Promise<void>;
}

/** "2 collections, 1 graph", or nothing. */
export function describeSelection(selection: Selection): string {
  return Object.entries(selection as Record<keyof Selection, string[]>)
    .filter(([, names]) => names.length > 0)
    .map(([plural, names]) => countOf(names.length, plural.slice(0, -1)))
    .join(", ");
}

async function readRevision(db: Connection, name: string): Promise<string> {
  return (await db.request<{ revision: string }>("GET", apiPath`/_api/collection/${name}/revision`)).revision;
}

/** Carries out a plan. Every step may be repeated, so a restore that stopped is finished by starting over. */
export class RestoreRun {
  readonly tallies: Tally[];
  /** Oldest first, those of earlier attempts included. */
  readonly safetyCopies: string[];
  /** Whether the database may be half restored. */
  isUnfinished: boolean;
  private readonly db: Connection;
  private readonly relinkedViews: View[];
  /** Of the collections that are saved and not yet replaced. */
  private readonly savedRevisions = new Map<string, string>();
  private deleted = 0;
  private saveRecord?: () => Promise<void>;

  constructor(
    private readonly plan: RestorePlan,
    private readonly settings: RunSettings,
  ) {
    const { safetyCopies = [], relinkedViews = [] } = settings.earlier?.input ?? {};
    this.db = plan.db;
    this.tallies = plan.collections.map(({ name }) => newTally(name, name));
    this.safetyCopies = [...safetyCopies];
    this.isUnfinished = settings.earlier !== undefined;
    // An earlier attempt knew the links that it has removed since.
    const isNew = (view: View): boolean => !relinkedViews.some(({ name }) => name === view.name);
    this.relinkedViews = [...relinkedViews, ...plan.relinkedViews.filter(isNew)];
  }

  async run(): Promise<void> {
    const { db, plan, tallies, safetyCopies, relinkedViews } = this;
    const { key: _key, label, copyOf } = this.settings;
    if (plan.createsDatabase) await createTargetDatabase(db, plan.dump.description.properties);
    if (describeSelection(plan.replaces)) await this.save(plan.replaces);

    const names = plan.collections.map(({ name }) => name);
    const described = {
      _key,
      kind: "restore" as const,
      label,
      input: { safetyCopies, relinkedViews, copyOf },
    };
    const work = (): Promise<void> =>
      runRecorded(db, described, (note) => {
        this.isUnfinished = true;
        this.saveRecord = () => note(countOf(sumOf(tallies, "created"), "document"));
        return this.restoreAll();
      });
    const failure = await finishImport(db, work, () => ({
      label: "Imported a dump",
      tallies,
      deleted: this.deleted,
      // A dump that brings its own history gets it back unchanged.
      written: names.some(isTeamCollection) ? [] : names,
    }));
    if (failure) throw new FailureError(failure);
    this.isUnfinished = false;
  }

  private async save(selection: Selection): Promise<void> {
    const { safetyFolder, signal = new AbortController().signal, earlier, undoes, onStep } = this.settings;
    onStep("Saving what will be replaced");
    for (const name of selection.collections)
      this.savedRevisions.set(name, await readRevision(this.db, name));
    const described = {
      holds: describeSelection(selection),
      isMidway: earlier !== undefined || undoes.length > 0,
    };
    this.safetyCopies.push(
      await saveSafetyCopy(this.db, safetyFolder, described, (folder) =>
        writeDump(this.db, folder, signal, selection),
      ),
    );
    onStep("Saved what will be replaced");
  }

  private async restoreAll(): Promise<void> {
    const { db, plan } = this;
    const { leftOut, live, replaces } = plan;
    for (const [at, collection] of plan.collections.entries())
      await this.restoreCollection(collection, this.tallies[at]!);

    this.settings.onStep("Restoring graphs and views");
    const graphs = plan.graphs.filter((graph) => !live.graphs.some((other) => isSameGraph(graph, other)));
    // One request, so that no two graphs ever disagree on a definition.
    if (graphs.length > 0)
      await restoreLines(
        db,
        GRAPHS_COLLECTION,
        graphs.map((graph) => stringifyJson(graph)),
      );

    // Only now are the old analyzers out of use. Inverted indexes and views need the new ones.
    for (const analyzer of plan.analyzers)
      await restoreAnalyzer(db, analyzer, replaces.analyzers.includes(analyzer.name)).catch(
        leavingOut(leftOut, `The analyzer ${analyzer.name}`),
      );
    for (const { name, indexes } of plan.collections)
      await this.restoreIndexes(
        name,
        indexes.filter(({ type }) => type === "inverted"),
      );
    for (const view of [...plan.views, ...this.relinkedViews])
      await restoreView(db, view).catch(leavingOut(leftOut, `The view ${view.name}`));
    await this.settings.finish?.(leftOut);
    for (const { _key } of this.settings.undoes) await removeRecord(db, _key);
  }

  private async restoreCollection(collection: CheckedCollection, tally: Tally): Promise<void> {
    const { db, plan, settings } = this;
    const { name, indexes, documents, hasOwnRevisions } = collection;
    const step = `Restoring ${name}`;
    settings.signal?.throwIfAborted();
    settings.onStep(step);
    await this.remake(collection);
    await loadDocuments(db, collection, {
      ...settings,
      keepsRevisions: hasOwnRevisions && !plan.server.cluster,
      onLoaded(lines) {
        tally.created = tally.read = Math.min(documents, tally.read + lines);
        settings.onStep(step);
      },
    });
    // An old dump's lines may repeat or remove a document.
    if (!hasOwnRevisions) tally.created = tally.read = await countDocuments(db, name);
    await this.restoreIndexes(
      name,
      indexes.filter(({ type }) => type !== "inverted"),
    );
    await this.saveRecord?.();
  }

  private async remake({ name, parameters }: CheckedCollection): Promise<void> {
    const { db, plan } = this;
    const existing = plan.live.collections.get(name);
    if (!existing) return declareCollection(db, parameters, false);
    // A prototype can be dropped only without followers, so each stands unsharded until its own turn.
    const followers = followersOf(plan.live, name);
    if (followers.every((follower) => plan.replaces.collections.includes(follower))) {
      for (const follower of followers.filter((each) => this.savedRevisions.has(each))) {
        const { type, schema = null } = plan.live.collections.get(follower)!;
        await this.overwrite(follower, { name: follower, type: type!, schema });
      }
    }
    await this.overwrite(name, parameters);
    const made = await readProperties(db, name);
    if (made.id !== existing.id) return;
    await resetCollection(db, name, parameters);
    if (!fitsAsItIs(made, parameters))
      plan.leftOut.push(`The sharding and key options of ${name}: the server would only empty it.`);
  }

  private async overwrite(name: string, parameters: JsonObject): Promise<void> {
    const saved = this.savedRevisions.get(name);
    if (saved !== undefined) {
      // Someone has written to it while the collections before it were restored.
      if (saved !== (await readRevision(this.db, name))) {
        await this.save({ collections: [name], graphs: [], views: [], analyzers: [] });
        await this.saveRecord?.();
      }
      this.deleted += await countDocuments(this.db, name);
      this.savedRevisions.delete(name);
    }
    await declareCollection(this.db, parameters, true);
  }

  private async restoreIndexes(collection: string, indexes: JsonObject[]): Promise<void> {
    for (const index of indexes) {
      const what = `The ${index.type} index ${index.name ?? stringifyJson(index.fields ?? [])} of ${collection}`;
      await restoreIndex(this.db, collection, index, this.plan.server.version).catch(
        leavingOut(this.plan.leftOut, what),
      );
    }
  }
}
