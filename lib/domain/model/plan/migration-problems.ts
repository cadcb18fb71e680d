import type { EdgeDefinition } from "@/lib/domain/catalogue/graphs";
import {
  checkMigration,
  sameWork,
  type DataMigration,
  type Migration,
  type SettingProblem,
} from "@/lib/domain/migrations/migration";
import { recordOf } from "@/lib/domain/migrations/migration-record";
import { storedAs, type LiveState } from "@/lib/domain/model/live-state";
import { findByName, type CollectionModel, type Model } from "@/lib/domain/model/model";
import { nearestName } from "@/lib/domain/text/nearest-name";
import { dueMigrations, type DueMigration } from "./due-migrations";
import { definitionsAfter } from "./migration-steps";

type Findings = [setting: string, message: string | false | undefined][];

/** What is wrong with one of a list of migrations, whatever the database holds. */
export function checkListed(migration: Migration, all: Migration[]): SettingProblem[] {
  const isRepeated = all.find(({ id }) => id === migration.id) !== migration;
  return isRepeated
    ? [{ setting: "id", message: "Another migration has this id." }]
    : checkMigration(migration);
}

function undoFindings(live: LiveState, target: Model, undo: Migration & { op: "undo" }): Findings {
  const listed = target.migrations ?? [];
  const taken = (live.migrations ?? []).map(({ migration }) => migration);
  const earlier = [...taken, ...listed.slice(0, listed.indexOf(undo))];
  const undone = earlier.find(({ id }) => id === undo.migration);
  const other = earlier.find((each) => each.id !== undo.id && sameWork(each, undo));
  return [
    ["migration", !undone && `No migration “${undo.migration}” comes before it.`],
    [
      "migration",
      undone?.op === "undo" && "An undo cannot be undone. Add the migration again under a new id.",
    ],
    ["migration", other && `“${other.id}” undoes that one already.`],
  ];
}

function runFindings(
  live: LiveState,
  target: Model,
  run: DataMigration,
  definitions: EdgeDefinition[],
): Findings {
  const settingsOf = (name: string): CollectionModel | undefined =>
    findByName(target.collections, name) ?? findByName(live.collections, name)?.settings;
  const mustBe = (setting: string, name: string, type: CollectionModel["type"]): Findings[number] => [
    setting,
    (settingsOf(name)?.type ?? type) !== type &&
      `${name} must be ${type === "edge" ? "an edge" : "a vertex"} collection.`,
  ];
  const mustTakeKeys = (name: string): Findings[number] => {
    const { keyOptions, shardKeys = ["_key"] } = settingsOf(name) ?? {};
    const takes = keyOptions?.allowUserKeys !== false && shardKeys.join() === "_key";
    return ["into", !takes && `${name} takes no given keys, which its new vertices need.`];
  };
  const mustJoin = (edges: string, to: string): Findings[number] => {
    const definition = definitions.find(({ collection }) => collection === edges);
    const joins = !definition || (definition.from.includes(run.collection) && definition.to.includes(to));
    return ["edges", !joins && `${edges} must be defined from ${run.collection} to ${to}.`];
  };
  switch (run.op) {
    case "fill-field":
      return [
        [
          "field",
          !run.from && run.value === undefined && `${run.field} has no default. Give "value" or "from".`,
        ],
      ];
    case "extract": {
      const wanted = findByName(target.collections, run.into);
      const isSatellite =
        (wanted && (storedAs(live, wanted)?.settings ?? wanted))?.replicationFactor === "satellite";
      const smart = target.graph?.type === "smart" && wanted && !isSatellite;
      return [
        mustBe("collection", run.collection, "document"),
        mustBe("into", run.into, "document"),
        mustBe("edges", run.edges, "edge"),
        mustTakeKeys(run.into),
        mustJoin(run.edges, run.into),
        [
          "into",
          smart && `A value has no smart attribute, so in a SmartGraph ${run.into} must be a satellite.`,
        ],
      ];
    }
    case "link":
      return [
        mustBe("collection", run.collection, "document"),
        mustBe("to", run.to, "document"),
        mustBe("edges", run.edges, "edge"),
        mustJoin(run.edges, run.to),
      ];
    case "inline":
      return [mustBe("from", run.from, "document"), mustBe("edges", run.edges, "edge")];
    case "reverse-edges":
      return [mustBe("collection", run.collection, "edge")];
    case "move": {
      const type = (settingsOf(run.collection) ?? settingsOf(run.into))?.type ?? "document";
      return [mustBe("into", run.into, type), ...(type === "document" ? [mustTakeKeys(run.into)] : [])];
    }
    default:
      return [];
  }
}

function findingsOf(live: LiveState, target: Model, due: DueMigration, later: DueMigration[]): Findings {
  const { migration, run, missing } = due;
  const record = recordOf(live.migrations, migration.id);
  if (record && !sameWork(record.migration, migration)) {
    const taken = `This database took a different migration under this id on ${record.at.slice(0, 10)}.`;
    return [["id", `${taken} Leave that one as it was, and give this one a new id.`]];
  }
  const names = [...target.collections, ...live.collections].map(({ name }) => name);
  return [
    ...checkListed(migration, target.migrations ?? []).map(({ setting, message }): Findings[number] => [
      setting,
      message,
    ]),
    ...missing.map(([setting, name]): Findings[number] => {
      const near = nearestName(name, names);
      const advice = near === undefined ? "" : ` Did you mean “${near}”?`;
      return [setting, `Neither the model nor the database has a collection “${name}”.${advice}`];
    }),
    ...(migration.op === "undo" ? undoFindings(live, target, migration) : []),
    ...(run ? runFindings(live, target, run, definitionsAfter(target, later)) : []),
  ];
}

/** Names a migration's setting as the model file has it. */
export function migrationPlace({ migrations = [] }: Model, migration: Migration, setting: string): string {
  return `The migration “${migration.id}”, at migrations[${migrations.indexOf(migration)}].${setting}`;
}

/** Why the model's migrations cannot run, as far as that shows without reading documents. */
export function migrationProblems(live: LiveState, target: Model): string[] {
  const { due } = dueMigrations(live, target);
  return due.flatMap((each, at) =>
    findingsOf(live, target, each, due.slice(at + 1)).flatMap(([setting, message]) =>
      message ? `${migrationPlace(target, each.migration, setting)}: ${message}` : [],
    ),
  );
}
