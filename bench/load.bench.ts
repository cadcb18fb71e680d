import type { Edgewise } from "@/e2e/support/edgewise";
import { expect, test, type TestUser } from "@/e2e/support/test";
import { timeKey } from "@/lib/domain/changes/history-entry";
import type { Connection } from "@/lib/server/arango/connection";
import { loadExample } from "@/lib/server/examples/load-example";
import { usersExample } from "@/lib/server/examples/users";
import { enableTeamFeatures } from "@/lib/server/team/team-features";
import { startProxy } from "@/testing/proxy";
import { dashboardMebibytes } from "./dashboard-memory";
import { replayer, type RecordedCall } from "./load/replay";
import { highestRates, isHeld, runStep, runTogether, type Scenario, type Step } from "./load/steps";
import { visit } from "./load/visit";
import { median, report } from "./measure";

const PEOPLE = 50;
const RECORDED_KEY = "user99999";
const OVERLOAD = 5;
const SOAK_RATE = 5;

interface Team {
  /** The next person, and a vertex that nobody has edited yet. */
  next: () => [TestUser, string];
  throughDashboard: Scenario;
}

async function setUp(db: Connection, edgewise: Edgewise, createUser: () => Promise<TestUser>): Promise<Team> {
  await loadExample(db, usersExample());
  await enableTeamFeatures(db);
  const people: TestUser[] = [];
  while (people.length < PEOPLE) people.push(await createUser());
  let visits = 0;
  const next: Team["next"] = () => [people[visits++ % PEOPLE]!, `user${visits}`];
  const throughDashboard = (): Promise<string> => {
    const [{ username, password }, key] = next();
    return visit(edgewise.url, db.database, { username, password }, key);
  };
  return { next, throughDashboard };
}

test("load in rising steps, beside the same calls through arangojs", async ({
  db,
  edgewise,
  createUser,
  startEdgewise,
}) => {
  const { next, throughDashboard } = await setUp(db, edgewise, createUser);

  const calls: RecordedCall[] = [];
  const proxy = await startProxy(edgewise.databaseUrl, async ({ method, path, headers, body, forward }) => {
    const answer = await forward();
    const kept = Object.entries(headers).filter(([name]) =>
      /^(authorization|content-type|x-arango-trx-id)$/.test(name),
    );
    calls.push({
      method,
      path,
      headers: Object.fromEntries(kept) as never,
      body: `${body}`,
      reply: `${answer.body}`,
    });
    return answer;
  });
  const recorder = await startEdgewise({ ARANGO_URL: proxy.url });
  const record = ([{ username, password }]: [TestUser, string], key: string): Promise<string> =>
    visit(recorder.url, db.database, { username, password }, key);
  // A dashboard's first visit also does what it does only now and then.
  await record(next(), "user99998");
  await expect.poll(() => calls.splice(0).length, { intervals: [500] }).toBe(0);
  const recorded = next();
  const entry = await record(recorded, RECORDED_KEY);
  await recorder.stop();
  proxy.close();
  const replay = replayer(edgewise.databaseUrl, calls);
  const direct = (): Promise<void> => {
    const [person, key] = next();
    return replay([
      [recorded[0].username, person.username],
      [recorded[0].password, person.password],
      [RECORDED_KEY, key],
      [entry, timeKey()],
    ]);
  };

  const [baseline = NaN, held = NaN] = await highestRates([
    {
      title: `The ${calls.length} database calls of a visit, through arangojs`,
      scenario: direct,
      firstRate: 32,
    },
    { title: "Visits through the dashboard", scenario: throughDashboard, firstRate: 16 },
  ]);
  const interval = { unit: "ms", ours: 1000 / held, baseline: 1000 / baseline };
  report({
    what: "Time between visits at the highest rate held",
    against: "arangojs",
    ...interval,
  });

  await runTogether(throughDashboard, PEOPLE, 5);
  console.log(`${PEOPLE} people at once, five visits each: no error and no refusal`);
  const overload = await runStep(throughDashboard, held * OVERLOAD, 15);
  const recovery = await runStep(throughDashboard, held / 2);
  console.table({ overload, recovery });
  expect.soft(overload.errors).toBe(0);
  expect.soft(overload.refused).toBeGreaterThan(0);
  expect.soft(isHeld(recovery)).toBe(true);
});

test("memory over ten minutes of visits", async ({ db, edgewise, createUser }) => {
  const { throughDashboard } = await setUp(db, edgewise, createUser);
  await edgewise.restart();
  const minutes: (Step & { MiB: number })[] = [];
  while (minutes.length < 10) {
    const sizes: number[] = [];
    const timer = setInterval(() => sizes.push(dashboardMebibytes(edgewise, "VmRSS")), 1000);
    const step = await runStep(throughDashboard, SOAK_RATE, 60);
    clearInterval(timer);
    minutes.push({ ...step, MiB: Math.round(median(sizes)) });
  }
  console.table(minutes);
  const [baseline, ours] = [minutes[1]!.MiB, minutes[9]!.MiB];
  report({
    what: "The dashboard's memory in the tenth minute",
    against: "the second",
    atMost: 1.1,
    unit: "MiB",
    ours,
    baseline,
  });
});
