import { Agent, request } from "undici";
import { resultOfAction, serverActions, signInRequest } from "@/e2e/support/server-actions";
import type { StoredDocument } from "@/lib/domain/changes/document";
import { DEFAULT_TRAVERSAL } from "@/lib/domain/explorer/traversal";
import type { Credentials } from "@/lib/server/arango/sign-in";
import { Refusal } from "./steps";

const SCOPE = {
  graph: "users",
  vertexCollections: ["groups", "users"],
  edgeCollections: ["memberOf"],
  whole: true,
};
const dispatcher = new Agent();
const actionIds = new Map(serverActions().map(({ name, id }) => [name, id]));

/**
 * One person's visit, by the requests that a browser makes: sign in, find a vertex, traverse from it, edit it with
 * history, sign out. Returns the key of the history entry.
 */
export async function visit(
  origin: string,
  database: string,
  person: Credentials,
  key: string,
): Promise<string> {
  let cookie = "";
  async function send(method: "POST" | "DELETE", path: string, body?: string, headers = {}): Promise<string> {
    const started = performance.now();
    const reply = await request(origin + path, { method, body, dispatcher, headers: { cookie, ...headers } });
    const text = await reply.body.text();
    if (reply.statusCode === 503 || text.includes("Too many attempts"))
      throw new Refusal(performance.now() - started);
    if (reply.statusCode !== 200) throw new Error(`${path}: ${reply.statusCode} ${text.slice(0, 200)}`);
    const session = [reply.headers["set-cookie"] ?? []]
      .flat()
      .find((line) => line.startsWith("edgewise.session="));
    cookie = session?.split(";")[0] ?? cookie;
    return text;
  }
  const read = async <T>(route: string, input: object): Promise<T> =>
    JSON.parse(await send("POST", `/api/db/${database}/${route}`, JSON.stringify(input))).value;

  const { data, headers } = signInRequest(person);
  await send("POST", "/login", data, headers);
  const search = { collections: SCOPE.vertexCollections, text: `users/${key}` };
  const { _id: id, _rev: rev } = (await read<{ vertices: StoredDocument[] }>("documents/search", search))
    .vertices[0]!;
  await read("explore/traverse", {
    scope: SCOPE,
    traversal: { ...DEFAULT_TRAVERSAL, starts: [id], depth: 2 },
  });
  const changes = [{ kind: "edit", id, rev, edits: [{ path: ["visited"], to: true }] }];
  const input = JSON.stringify([database, JSON.stringify({ changes })]);
  const saved = resultOfAction(
    await send("POST", `/db/${database}`, input, { "next-action": actionIds.get("saveChanges") }),
  );
  if (!saved.value?.entry) throw new Error(`The edit was not recorded: ${JSON.stringify(saved)}`);
  await send("DELETE", "/api/session");
  return saved.value.entry;
}
