import { randomBytes } from "node:crypto";
import { expect, test as base, type BrowserContext, type Page } from "@playwright/test";
import type { AccessLevel } from "@/lib/domain/catalogue/outline";
import { ERROR, undefinedOn } from "@/lib/domain/failure/database-error";
import { apiPath } from "@/lib/server/arango/api-path";
import type { Connection } from "@/lib/server/arango/connection";
import type { Credentials } from "@/lib/server/arango/sign-in";
import { startProxy } from "@/testing/proxy";
import { runCommand, type CommandOptions, type CommandResult } from "./command";
import { Edgewise } from "./edgewise";
import { startSession } from "./sign-in";

export { expect };

export interface TestUser extends Credentials {
  /** The test's database, as this user. */
  db: Connection;
  /** A page in a browser of their own, signed in. It is still blank. */
  openPage: () => Promise<Page>;
}

interface WorkerFixtures {
  edgewise: Edgewise;
  rootCookies: () => ReturnType<BrowserContext["cookies"]>;
}

interface TestFixtures {
  /** Root's connection to a database that this test has to itself; its name is `db.database`. */
  db: Connection;
  /** Root's browser page, signed in already. Tests that sign out use `signedOutPage`. */
  page: Page;
  signedOutPage: Page;
  /** Makes a user with these rights on the test's database and, where named, its collections. */
  createUser: (access?: AccessLevel, collections?: Record<string, AccessLevel>) => Promise<TestUser>;
  /** Runs `edgewise …` as root on the test's database. */
  cli: (args: string[], options?: CommandOptions) => Promise<CommandResult>;
  /** Starts another Edgewise, with these variables, for this test alone. */
  startEdgewise: (variables?: Record<string, string>) => Promise<Edgewise>;
  /** Starts a proxy that is closed after this test. */
  proxyBefore: typeof startProxy;
  /** Opens a page in a new browser context, signed out. */
  newPage: () => Promise<Page>;
  /** Makes an uncaught error on any page of a context fail the test. */
  watchErrors: (context: BrowserContext) => void;
}

/** What Next throws when a test stops the dashboard while a page is still loading. */
const CUT_OFF = /^(ChunkLoadError|TypeError: network error)/;

export const uniqueName = (prefix: string) => `${prefix}_${randomBytes(5).toString("hex")}`;

export const test = base.extend<TestFixtures, WorkerFixtures>({
  edgewise: [
    async ({}, use) => {
      const edgewise = await Edgewise.prepare();
      await edgewise.start();
      await use(edgewise);
      await edgewise.dispose();
    },
    { scope: "worker", timeout: 120_000 },
  ],

  rootCookies: [
    async ({ edgewise, browser }, use) => {
      let cookies: Awaited<ReturnType<BrowserContext["cookies"]>> | undefined;
      await use(async () => {
        if (cookies) return cookies;
        const page = await browser.newPage();
        await startSession(page, edgewise.root, edgewise.url);
        cookies = await page.context().cookies();
        await page.close();
        return cookies;
      });
    },
    { scope: "worker" },
  ],

  baseURL: async ({ edgewise }, use) => {
    // The test before may have left it stopped.
    await edgewise.start();
    await use(edgewise.url);
  },

  watchErrors: async ({}, use) => {
    const errors: string[] = [];
    const stopsBefore = Edgewise.stops;
    await use((context) =>
      context.on("weberror", (event) => {
        const error = event.error().stack || String(event.error());
        if (Edgewise.stops === stopsBefore || !CUT_OFF.test(error)) errors.push(error);
      }),
    );
    expect(errors, "uncaught errors in the browser").toEqual([]);
  },

  context: async ({ context, rootCookies, watchErrors }, use) => {
    watchErrors(context);
    await context.addCookies(await rootCookies());
    await use(context);
  },

  newPage: async ({ browser, watchErrors }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      watchErrors(context);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },

  signedOutPage: async ({ newPage }, use) => use(await newPage()),

  db: async ({ edgewise }, use) => {
    await edgewise.start();
    const name = uniqueName("edgewise_test");
    const system = await edgewise.connect();
    await system.request("POST", "/_api/database", { body: { name } });
    await use(system.use(name));
    await edgewise.start();
    await system
      .request("DELETE", apiPath`/_api/database/${name}`)
      .catch(undefinedOn(ERROR.databaseNotFound));
  },

  createUser: async ({ edgewise, db, newPage }, use) => {
    const system = db.use("_system");
    const names: string[] = [];
    await use(async (access = "rw", collections = {}) => {
      const user = { username: uniqueName("user"), password: uniqueName("password") };
      await system.request("POST", "/_api/user", { body: { user: user.username, passwd: user.password } });
      names.push(user.username);
      const grants = apiPath`/_api/user/${user.username}/database/${db.database}`;
      await system.request("PUT", grants, { body: { grant: access } });
      for (const [collection, grant] of Object.entries(collections)) {
        await system.request("PUT", grants + apiPath`/${collection}`, { body: { grant } });
      }
      const openPage = async () => {
        const page = await newPage();
        await startSession(page, user);
        return page;
      };
      return { ...user, db: await edgewise.connect(db.database, user), openPage };
    });
    // The test may have removed the user itself.
    for (const name of names)
      await system.request("DELETE", apiPath`/_api/user/${name}`).catch(() => undefined);
  },

  cli: async ({ edgewise, db }, use) => {
    const { username, password } = edgewise.root;
    const server = { endpoint: edgewise.databaseUrl, username, password, database: db.database };
    await use((args, options) => {
      const unsaid = Object.entries(server).filter(([name]) => !args.includes(`--server.${name}`));
      return runCommand(
        [...args, ...unsaid.flatMap(([name, value]) => [`--server.${name}`, value])],
        options,
      );
    });
  },

  proxyBefore: async ({}, use) => {
    const started: { close(): void }[] = [];
    await use(async (...settings) => {
      const proxy = await startProxy(...settings);
      started.push(proxy);
      return proxy;
    });
    started.forEach((proxy) => proxy.close());
  },

  startEdgewise: async ({}, use) => {
    const started: Edgewise[] = [];
    await use(async (variables) => {
      const edgewise = await Edgewise.prepare(variables);
      started.push(edgewise);
      await edgewise.start();
      return edgewise;
    });
    await Promise.all(started.map((edgewise) => edgewise.dispose()));
  },
});
