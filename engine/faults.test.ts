import { readdirSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import path from "node:path";
import Sqlite from "better-sqlite3";
import { describe, expect, test } from "vitest";
import type { EngineClient } from "@/testing/engine-client";
import { engineFolder, withEngine } from "@/testing/engine-folder";
import { startEngineProcess } from "@/testing/engine-process";

const filler = (count: number) => Array.from({ length: count }, () => ({ text: "x".repeat(1000) }));
const contents = (dataDir: string) =>
  readdirSync(dataDir).map((name) => [name, readFileSync(path.join(dataDir, name), "base64")]);

describe.skipIf(process.platform === "win32")("in a process of its own", () => {
  /** Each writes the key to both collections, or (an import) 50 keys that begin with it to the first. */
  const WRITERS: Record<string, (root: EngineClient, key: string) => Promise<unknown>> = {
    async stream(root, _key) {
      const open = await root.begin({ write: ["left", "right"] });
      for (const name of ["left", "right"]) await open.ok("POST", `/_api/document/${name}`, { _key });
      await root.ok("PUT", `/_api/transaction/${open.id}`);
    },
    query: (root, key) =>
      root.query("INSERT { _key: @key } INTO left INSERT { _key: @key } INTO right", { key }),
    import: (root, key) =>
      root.ok(
        "POST",
        "/_api/import?type=list&collection=left",
        filler(50).map((document, at) => ({ ...document, _key: `${key}-${at}` })),
      ),
  };

  async function sharePresent(root: EngineClient, key: string) {
    const keys = key.startsWith("import") ? filler(50).map((_, at) => `${key}-${at}`) : [key];
    const found = [];
    for (const name of keys.length > 1 ? ["left"] : ["left", "right"])
      found.push(...(await root.ok("PUT", `/_api/document/${name}?onlyget=true`, keys)));
    return { share: found.filter(({ error }) => !error).length / found.length, size: found.length };
  }

  test("kill -9 during writes loses nothing acknowledged and leaves no half transaction", async () => {
    const { dataDir } = engineFolder();
    const [acknowledged, unanswered] = [[], []] as [string[], string[]];
    await withEngine(dataDir, async (root) => {
      for (const name of ["left", "right"]) await root.collection(name);
    });
    for (const killAt of [10, 45, 100]) {
      const { root, kill } = await startEngineProcess(dataDir);
      const keepWriting = async (kind: string, writer: number) => {
        for (let turn = 0; ; turn++) {
          const key = `${kind}-${killAt}-${writer}-${turn}`;
          try {
            await WRITERS[kind]!(root, key);
          } catch {
            return unanswered.push(key);
          }
          if (acknowledged.push(key) === killAt) await kill();
        }
      };
      await Promise.all([...Object.keys(WRITERS), ...Object.keys(WRITERS)].map(keepWriting));
      expect(acknowledged.length).toBeGreaterThanOrEqual(killAt);
    }
    await withEngine(dataDir, async (root) => {
      let total = 0;
      for (const key of [...acknowledged, ...unanswered]) {
        const { share, size } = await sharePresent(root, key);
        expect(acknowledged.includes(key) ? [1] : [0, 1], key).toContain(share);
        total += share * size;
      }
      expect((await root.count("left")) + (await root.count("right"))).toBe(total);
    });
  });

  test("a full disk refuses the write, and keeps and serves all that came before", async () => {
    const { dataDir } = engineFolder();
    const { root, kill } = await startEngineProcess(dataDir, { fileKilobytes: 1024 });
    await root.collection("items", {}, filler(100));
    const open = await root.begin({ write: "items" });
    await open.ok("POST", "/_api/document/items?silent=true", filler(2000));
    for (const { status, body } of [
      await root.send("POST", "/_api/import?type=list&collection=items", filler(2000)),
      await root.send("PUT", `/_api/transaction/${open.id}`),
    ]) {
      expect([status, body.errorNum]).toEqual([500, 1104]);
      expect(body.errorMessage).toMatch(/disk is full.*not stored; free some space/);
    }
    await root.ok("POST", "/_api/document/items", { small: "enough" });
    expect(await root.count("items")).toBe(101);
    await kill();
    expect(await withEngine(dataDir, (restarted) => restarted.count("items"))).toBe(101);
  });

  test.each([0, 32])("a first start with room for %i KiB says so, and the next one works", async (room) => {
    const { dataDir } = engineFolder();
    await expect(startEngineProcess(dataDir, { fileKilobytes: room })).rejects.toThrow(
      /cannot write to the data folder.*free space/,
    );
    expect(await withEngine(dataDir, (root) => root.outcome("GET", "/_api/version"))).toBe("200");
  });

  test("work that would exhaust the memory is refused, and the engine carries on", async () => {
    const { root } = await startEngineProcess(engineFolder().dataDir, { heapMegabytes: 128 });
    await root.collection("items");
    const empties = (count: number) => `[${"{},".repeat(count)}{}]`;
    expect(await root.outcome("POST", "/_api/import?type=list&collection=items", empties(3e6))).toBe(
      "500 32",
    );
    expect(await root.outcome("POST", "/_api/document/items", empties(4e5))).toBe("500 32");
    const open = await root.begin({ write: "items" });
    const large = JSON.stringify({ text: "x".repeat(2 ** 21) });
    let outcome = "202";
    while (outcome === "202") outcome = await open.outcome("POST", "/_api/document/items", large);
    expect([outcome, await open.abort()]).toEqual(["500 32", "200"]);
    expect(await root.outcome("POST", "/_api/document/items", large)).toBe("202");
  });

  test("a log whose data file has gone is left alone", async () => {
    const { dataDir, file } = engineFolder();
    await (await startEngineProcess(dataDir)).kill();
    rmSync(file);
    const before = contents(dataDir);
    await expect(withEngine(dataDir, async () => {})).rejects.toThrow(/damaged \(only its log is left\)/);
    expect(contents(dataDir)).toEqual(before);
  });
});

const runSql = (text: string) => (file: string) => new Sqlite(file).exec(text).close();
const overwrite = (from: number, to: number) => (file: string) =>
  writeFileSync(file, readFileSync(file).fill("?", from, to));

test.each([
  ["from a newer version", runSql("PRAGMA user_version = 4"), /comes from a newer Edgewise.*Upgrade/],
  ["of another program", runSql("PRAGMA application_id = 7"), /not a file of Edgewise's/],
  ["with a broken header", overwrite(0, 100), /is damaged.*restore it from a backup/],
  ["with broken pages", overwrite(100_000, 120_000), /is damaged.*restore it from a backup/],
  ["that is cut short", (file: string) => truncateSync(file, 50_000), /is damaged/],
  ["with an unreadable catalogue", runSql("UPDATE records SET body = '{'"), /catalogue cannot be read/],
])("a data file %s is refused, and left as it is", async (_, spoil, message) => {
  const { dataDir, file } = engineFolder();
  await withEngine(dataDir, (root) => root.collection("items", {}, filler(200)));
  spoil(file);
  const before = contents(dataDir);
  await expect(withEngine(dataDir, async () => {})).rejects.toThrow(message);
  expect(contents(dataDir)).toEqual(before);
});

test("damage that a large file shows only when it is read ends all writing", async () => {
  const { dataDir, file } = engineFolder();
  await withEngine(dataDir, (root) => root.collection("items", {}, filler(200)));
  overwrite(100_000, 120_000)(file);
  truncateSync(file, 65 * 2 ** 20);
  await withEngine(dataDir, async (root) => {
    const { body } = await root.send("GET", "/_api/collection/items/checksum");
    expect(body).toMatchObject({ errorNum: 1100, errorMessage: expect.stringMatching(/damaged.*backup/) });
    expect(await root.outcome("POST", "/_api/collection", { name: "more" })).toBe("500 1100");
  });
});
