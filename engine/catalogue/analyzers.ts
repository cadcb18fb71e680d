import { isDeepStrictEqual } from "node:util";
import { EngineError } from "@/engine/core/engine-error";
import { ERRORS } from "@/engine/core/errors";
import type { ValueObject } from "@/engine/core/value";
import { type Analyzer, BUILT_IN_ANALYZERS, parseAnalyzer } from "@/engine/search/analyzer";
import { DIRECT_SCOPE } from "@/engine/storage/scope";
import { parseCollectionSettings } from "./collection-settings";
import type { Database } from "./database";
import { Documents } from "./documents";
import { ANALYZERS_COLLECTION, SYSTEM_DATABASE } from "./names";
import type { Session } from "./session";

const NAME = /^[a-z][\w-]{0,253}$/i;

/** An analyzer's name taken apart. A built-in one has no database. */
interface Place {
  database: string | undefined;
  name: string;
}

/** As in ArangoDB, a database's analyzers are the documents of `_analyzers`, which is how dumps carry them. */
function storedIn(database: Database | undefined): ValueObject[] {
  const collection = database?.collections.get(ANALYZERS_COLLECTION);
  const documents = collection ? [...new Documents(collection, DIRECT_SCOPE, false).scan()] : [];
  return documents.filter(({ name, type }) => typeof name === "string" && typeof type === "string");
}

function fullName({ database, name }: Place): string {
  return database === undefined ? name : `${database}::${name}`;
}

function describe(place: Place, { type, properties = {}, features = [] }: ValueObject): ValueObject {
  return { name: fullName(place), type: type!, properties, features };
}

/** The analyzers that one user reaches from one database: the built-in ones, its own and those of `_system`. */
export class Analyzers {
  private readonly parsed = new Map<string, Analyzer | undefined>();

  constructor(private readonly session: Session) {}

  list(): ValueObject[] {
    const { catalogue, database } = this.session;
    const readable = [...new Set([database.name, SYSTEM_DATABASE])].filter((name) => this.mayRead(name));
    return [
      ...Array.from(BUILT_IN_ANALYZERS, ([name, definition]) => ({ name, ...definition })),
      ...readable.flatMap((owner) =>
        storedIn(catalogue.database(owner)).map((stored) =>
          describe({ database: owner, name: stored.name as string }, stored),
        ),
      ),
    ];
  }

  describe(name: string): ValueObject {
    const place = this.placeOf(name);
    if (!this.isReachable(place) || !this.mayRead(place.database))
      throw new EngineError(ERRORS.forbidden, `analyzer '${fullName(place)}' is not accessible`);
    const definition = this.definitionAt(place);
    if (!definition) throw notFound(place);
    return describe(place, definition);
  }

  /** For a query or an index. */
  find(name: string): Analyzer | undefined {
    if (!this.parsed.has(name)) {
      const place = this.placeOf(name);
      const definition = this.isReachable(place) ? this.definitionAt(place) : undefined;
      this.parsed.set(name, definition && parseAnalyzer(definition));
    }
    return this.parsed.get(name);
  }

  /** The name as an index of this database reports it. */
  shortName(name: string): string {
    const place = this.placeOf(name);
    if (place.database === this.session.database.name) return place.name;
    return place.database === SYSTEM_DATABASE ? `::${place.name}` : name;
  }

  create(name: string, input: ValueObject): { analyzer: ValueObject; isNew: boolean } {
    const place = this.ownPlaceOf(name);
    const { definition } = parseAnalyzer(input);
    const existing = this.definitionAt(place);
    if (existing && !isDeepStrictEqual(parseAnalyzer(existing).definition, definition)) {
      const message = `Name collision detected while registering an analyzer name '${fullName(place)}': it has another definition`;
      throw new EngineError(ERRORS.badParameter, message);
    }
    if (!existing) this.write((documents) => documents.insert({ name: place.name, ...definition }, {}));
    return { analyzer: describe(place, definition), isNew: !existing };
  }

  /** An index keeps its own copy of a definition, so it goes on working after a removal by force. */
  remove(name: string, force: boolean): string {
    const place = this.ownPlaceOf(name);
    if (place.database === undefined)
      throw new EngineError(ERRORS.forbidden, "built-in analyzers cannot be removed");
    const stored = this.definitionAt(place);
    if (!stored) throw notFound(place);
    if (!force && this.isInUse(place)) {
      const message = `analyzer in-use while removing arangosearch analyzer '${fullName(place)}'`;
      throw new EngineError(ERRORS.conflict, message);
    }
    this.write((documents) => documents.remove(stored._key as string, {}));
    return fullName(place);
  }

  private placeOf(given: string, from = this.session.database): Place {
    if (BUILT_IN_ANALYZERS.has(given)) return { database: undefined, name: given };
    const split = given.lastIndexOf("::");
    if (split < 0) return { database: from.name, name: given };
    return { database: given.slice(0, split) || SYSTEM_DATABASE, name: given.slice(split + 2) };
  }

  private ownPlaceOf(given: string): Place {
    const place = this.placeOf(given);
    const { name, database = this.session.database.name } = place;
    if (database !== this.session.database.name)
      throw new EngineError(ERRORS.forbidden, "Database in analyzer name does not match current database");
    if (!NAME.test(name))
      throw new EngineError(ERRORS.badParameter, `invalid characters in analyzer name '${name}'`);
    this.session.requireDatabaseAdministrator();
    return BUILT_IN_ANALYZERS.has(name) ? { database: undefined, name } : place;
  }

  private isReachable({ database }: Place): boolean {
    return [undefined, SYSTEM_DATABASE, this.session.database.name].includes(database);
  }

  private mayRead(database: string | undefined): boolean {
    return database === undefined || this.session.levelOfDatabase(database) !== "none";
  }

  private definitionAt({ database, name }: Place): ValueObject | undefined {
    if (database === undefined) return BUILT_IN_ANALYZERS.get(name);
    return storedIn(this.session.catalogue.databases.get(database)).find((stored) => stored.name === name);
  }

  private isInUse(place: Place): boolean {
    return [...this.session.catalogue.databases.values()].some((database) =>
      [...database.collections.values()]
        .flatMap(({ record }) => record.indexes.flatMap(({ analyzers }) => Object.keys(analyzers ?? {})))
        .some((name) => fullName(this.placeOf(name, database)) === fullName(place)),
    );
  }

  /** The collection is made on demand, so a database without analyzers stays as older releases know it. */
  private write(change: (documents: Documents) => void): void {
    const { database } = this.session;
    database.file.transact(() => {
      const collection =
        database.collections.get(ANALYZERS_COLLECTION) ??
        database.createCollection(parseCollectionSettings({ name: ANALYZERS_COLLECTION, isSystem: true }));
      change(new Documents(collection, DIRECT_SCOPE, true));
    });
  }
}

function notFound(place: Place): EngineError {
  return new EngineError(ERRORS.documentNotFound, `unable to find analyzer: ${fullName(place)}`);
}
