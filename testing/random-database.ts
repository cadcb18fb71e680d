import { isDatabaseError } from "@/lib/domain/failure/database-error";
import type { Connection } from "@/lib/server/arango/connection";
import { listCollections } from "@/lib/server/catalogue/collections";
import { listGraphs } from "@/lib/server/catalogue/graphs";

const KEY_GENERATORS = ["traditional", "autoincrement", "padded", "uuid"];
const SCHEMA_LEVELS = ["none", "new", "moderate", "strict"];
const INDEXES = [
  { type: "persistent", fields: ["n"], unique: true, sparse: true },
  { type: "persistent", fields: ["tags[*]"], deduplicate: false },
  { type: "persistent", fields: ["land", "n"], storedValues: ["tags"], cacheEnabled: true },
  { type: "hash", fields: ["tags"] },
  { type: "skiplist", fields: ["land"], sparse: true },
  { type: "ttl", fields: ["expires"], expireAfter: 60 },
  { type: "geo", fields: ["place"], geoJson: true },
  { type: "mdi", fields: ["x", "y"], fieldValueTypes: "double" },
  { type: "mdi-prefixed", fields: ["x"], prefixFields: ["land"], fieldValueTypes: "double" },
  { type: "inverted", fields: ["land"] },
];
const GRAPH_TYPES: Record<string, object> = {
  satellite: { options: { replicationFactor: "satellite" } },
  smart: {
    isSmart: true,
    options: { smartGraphAttribute: "land", numberOfShards: 3, satellites: ["smart_b"] },
  },
  disjoint: { isSmart: true, options: { smartGraphAttribute: "land", numberOfShards: 2, isDisjoint: true } },
  enterprise: { isSmart: true, options: { numberOfShards: 4 } },
};

/** Fills and changes a database, the same way for the same seed. */
export class RandomDatabase {
  private serial = 0;

  constructor(
    private readonly db: Connection,
    private seed: number,
  ) {}

  below(limit: number) {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * limit);
  }

  private pick<T>(items: T[]) {
    return items[this.below(items.length)]!;
  }

  private send(method: "POST" | "PUT" | "DELETE", path: string, body?: unknown) {
    return this.db.request<any>(method, `/_api/${path}`, { body });
  }

  private async insert(collection: string, ends: object = {}) {
    const land = this.pick(["no", "se"]);
    const documents = Array.from({ length: 2 + this.below(5) }, () => ({
      land,
      n: ++this.serial,
      tags: ["é\n", this.serial],
      long: 2n ** 62n + BigInt(this.serial),
      ...ends,
    }));
    const stored: { _id: string; _key: string }[] = await this.send(
      "POST",
      `document/${collection}`,
      documents,
    );
    // The last key is then known to the generator alone.
    if (stored.at(-1)!._key) await this.send("DELETE", `document/${collection}`, [stored.at(-1)!._key]);
    return stored[0]!._id;
  }

  private setSchema(collection: string, level: string) {
    const schema = { rule: { required: [`added${this.below(9)}`] }, level, message: `Level ${level}` };
    return this.send("PUT", `collection/${collection}/properties`, {
      schema,
      cacheEnabled: this.below(2) > 0,
    });
  }

  private createPlain(name: string, type: string, allowUserKeys: boolean) {
    const keyOptions = { type, allowUserKeys, offset: this.below(9), increment: 1 + this.below(3) };
    // Only on one shard does a cluster count keys up.
    return this.send("POST", "collection", {
      name,
      keyOptions,
      numberOfShards: type === "autoincrement" ? 1 : 2,
    });
  }

  /** Every key generator, graph type, schema level and index kind, in a random mix. */
  async fill() {
    const turn = this.below(4);
    const ids: string[] = [];
    for (const [at, type] of KEY_GENERATORS.entries()) {
      await this.createPlain(type, type, (at + turn) % 2 === 0);
      ids.push(await this.insert(type));
    }
    const shared = {
      collection: "shared",
      from: [this.pick(KEY_GENERATORS)],
      to: [this.pick(KEY_GENERATORS)],
    };
    for (const name of ["one", "two"])
      await this.send("POST", "gharial", { name, edgeDefinitions: [shared] });
    await this.insert("shared", { _from: ids[0], _to: ids[1] });
    for (const [name, settings] of Object.entries(GRAPH_TYPES)) {
      const edgeDefinitions = [
        { collection: `${name}_e`, from: [`${name}_a`], to: [`${name}_a`, `${name}_b`] },
      ];
      await this.send("POST", "gharial", { name, edgeDefinitions, ...settings });
      const [_from, _to] = [await this.insert(`${name}_a`), await this.insert(`${name}_b`)];
      await this.insert(`${name}_e`, { _from, _to: name === "disjoint" ? _from : _to });
    }
    // After the documents, which therefore break their schemas.
    const names = (await listCollections(this.db)).map(({ name }) => name);
    const first = this.below(names.length);
    for (let at = 0; at < 8; at++)
      await this.setSchema(names[(first + 2 * at) % names.length]!, SCHEMA_LEVELS[at % 4]!);
    for (const index of INDEXES) {
      const [path, fallback] = [this.pick(names), "autoincrement"].map((name) => `index?collection=${name}`);
      // Over several shards, a unique index would need the shard keys.
      await this.send("POST", path!, index).catch(() => this.send("POST", fallback!, index));
    }
  }

  /** One change of any kind. The server may refuse it. */
  async change() {
    const name = this.pick(await listCollections(this.db)).name;
    const graph = this.pick(await listGraphs(this.db))?.name ?? "one";
    const definition = { collection: "shared", from: [this.pick(KEY_GENERATORS)], to: ["traditional"] };
    const changes = [
      () => this.insert(name, { _from: "uuid/a", _to: "uuid/b" }),
      () => this.send("PUT", `collection/${name}/truncate`),
      () =>
        this.db.query({
          query: "FOR d IN @@c LIMIT 2 UPDATE d WITH { n: null } IN @@c",
          bindVars: { "@c": name },
        }),
      () => this.setSchema(name, this.pick(SCHEMA_LEVELS)),
      () => this.send("PUT", `collection/${name}/properties`, { schema: null }),
      () => this.send("POST", `index?collection=${name}`, this.pick(INDEXES)),
      async () => {
        await this.send("PUT", `collection/${name}/truncate`);
        await this.send("POST", `index?collection=${name}`, {
          type: "persistent",
          fields: ["land"],
          unique: true,
        });
      },
      async () => {
        const { indexes } = await this.db.request<any>("GET", `/_api/index?collection=${name}`);
        await this.send("DELETE", `index/${indexes.at(-1).id}`);
      },
      async () => {
        await this.send("DELETE", `collection/${name}`);
        await this.createPlain(name, this.pick(KEY_GENERATORS), true);
      },
      () => this.send("PUT", "gharial/one/edge/shared", definition),
      async () => {
        await this.send("PUT", "gharial/two/edge/shared", definition);
        await this.send("POST", "gharial", { name: "newer", edgeDefinitions: [definition] });
      },
      () => this.send("POST", `gharial/${graph}/vertex`, { collection: `added${++this.serial}` }),
      () => this.send("DELETE", `gharial/${graph}?dropCollections=${this.below(2) > 0}`),
      async () => {
        await this.send("DELETE", "gharial/smart?dropCollections=true");
        const edgeDefinitions = [{ collection: "smart_e", from: ["smart_b"], to: ["smart_a"] }];
        await this.send("POST", "gharial", { name: "smart", edgeDefinitions });
      },
    ];
    await this.pick(changes)().catch((error: unknown) => {
      if (!isDatabaseError(error)) throw error;
    });
  }
}
