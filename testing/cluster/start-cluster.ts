import { stringifyJson } from "@/lib/domain/json/exact-json";
import { startProxy, type Answer } from "../proxy";
import { amended, callOf, jsonOf, Refusal, type Call } from "./call";
import { spoilKeysInBody, spoilKeysInQuery, withKeysRefused } from "./given-keys";
import { mergeKeyOrder } from "./merged-key-order";
import { requireKnownCollections, withUnknownCollection } from "./required-with";
import { SentQuery } from "./sent-query";
import { Shardings } from "./shardings";

interface Coordinator {
  url: string;
  /** While true it answers 503, like a server that is starting or stopping. */
  isUnavailable: boolean;
}

type Rule = (call: Call, shardings: Shardings, name: string) => Promise<Answer>;

const role = "COORDINATOR";

async function runQuery(call: Call, shardings: Shardings): Promise<Answer> {
  const body = jsonOf(call);
  let query: SentQuery;
  try {
    query = new SentQuery(body.query, body.bindVars ?? {});
  } catch {
    // The engine words the syntax error.
    return call.forward();
  }
  const checked = await mergeKeyOrder(call, await requireKnownCollections(call, query), shardings);
  const spoiled = spoilKeysInQuery(call, checked, shardings);
  if (spoiled === query) return call.forward();
  const answer = withUnknownCollection(await call.forward(stringifyJson({ ...body, ...spoiled.request })));
  return spoiled === checked ? answer : withKeysRefused(answer);
}

const insert: Rule = async (call, shardings, name) =>
  shardings.hasCustomKeys(call, name) && call.search.get("isRestore") !== "true"
    ? withKeysRefused(await call.forward(spoilKeysInBody(call)))
    : call.forward();

/** The engine's own word counts for smart and satellite collections. */
const withSharding = (answer: Answer, call: Call, shardings: Shardings) =>
  amended(answer, (properties) => ({ ...shardings.of(call, properties.name), ...properties }));

const create: Rule = async (call, shardings) => {
  const settings = jsonOf(call).parameters ?? jsonOf(call);
  const answer = await call.forward();
  // A declaration that is marked as deleted is only checked.
  if (answer.status >= 400 || settings.deleted) return answer;
  shardings.drop(call, settings.name);
  shardings.set(call, settings.name, settings);
  return call.method === "POST" ? withSharding(answer, call, shardings) : answer;
};

const createIndex: Rule = async (call, shardings, name) => {
  const { unique, fields = [] } = jsonOf(call);
  const { numberOfShards, shardKeys } = shardings.of(call, name);
  const lacking = unique && numberOfShards > 1 && shardKeys.find((key) => !fields.includes(key));
  if (lacking) throw new Refusal(501, 1470, `shard key '${lacking}' must be present in unique index`);
  return call.forward();
};

const RULES: [route: RegExp, rule: Rule][] = [
  [
    /^GET \/_(?:api|admin)\/version$/,
    async (call) =>
      amended(await call.forward(), ({ details }) => ({ details: details && { ...details, role } })),
  ],
  [/^GET \/_admin\/server\/role$/, async (call) => amended(await call.forward(), () => ({ role }))],
  [/^POST \/_api\/cursor$/, runQuery],
  [/^POST \/_api\/cursor\//, async (call) => withUnknownCollection(await call.forward())],
  [/^POST \/_api\/(?:import|document|document\/([^/]+))$/, insert],
  [/^POST \/_api\/gharial\/[^/]+\/(?:vertex|edge)\/([^/]+)$/, insert],
  [/^(?:POST \/_api\/collection|PUT \/_api\/replication\/restore-collection)$/, create],
  [/^POST \/_api\/index$/, createIndex],
  [
    /^(?:GET|PUT) \/_api\/collection\/([^/]+)\/(?:properties|count|figures)$/,
    async (call, shardings, name) => {
      const answer = await call.forward();
      if (call.method === "PUT" && answer.status < 400) shardings.set(call, name, jsonOf(call));
      return withSharding(answer, call, shardings);
    },
  ],
  [
    /^PUT \/_api\/collection\/[^/]+\/rename$/,
    async () => new Refusal(501, 1470, "unsupported operation or parameter for clusters").answer,
  ],
  [
    /^DELETE \/_api\/collection\/([^/]+)$/,
    async (call, shardings, name) => {
      const answer = await call.forward();
      if (answer.status < 400) shardings.drop(call, name);
      return answer;
    },
  ],
];

async function answerTo(call: Call, shardings: Shardings): Promise<Answer> {
  const [route, rule] = RULES.find(([route]) => route.test(call.route)) ?? [];
  if (!route || !rule) return call.forward();
  const name = route.exec(call.route)![1] ?? call.search.get("collection") ?? "";
  return rule(call, shardings, name).catch((error) =>
    error instanceof Refusal ? error.answer : new Refusal(500, 4, `The stand-in failed: ${error}`).answer,
  );
}

/** Two stand-ins for a cluster's coordinators, in front of one engine. They add a coordinator's rules, and shard nothing. */
export async function startCluster(engineUrl: string) {
  const shardings = new Shardings();
  const start = async () => {
    const proxy = await startProxy(engineUrl, (exchange) =>
      coordinator.isUnavailable
        ? new Refusal(503, 503, "service unavailable due to startup or maintenance mode").answer
        : answerTo(callOf(exchange, engineUrl), shardings),
    );
    const coordinator: Coordinator & typeof proxy = { ...proxy, isUnavailable: false };
    return coordinator;
  };
  const coordinators = [await start(), await start()] as const;
  return { coordinators, close: () => coordinators.forEach((coordinator) => coordinator.close()) };
}
