import type { Credentials } from "@/lib/server/arango/sign-in";
import { readFileSync } from "node:fs";
import path from "node:path";

const MANIFEST = path.resolve(
  import.meta.dirname,
  "../../dist/dashboard/.next/server/server-reference-manifest.json",
);

export interface ServerAction {
  name: string;
  /** What a browser sends as the Next-Action header. */
  id: string;
  /** A page that has it, such as /db/[db]/users. */
  page: string;
}

/** Every server action in the production build. */
export function serverActions(): ServerAction[] {
  const { node } = JSON.parse(readFileSync(MANIFEST, "utf8"));
  return Object.entries<{ exportedName: string; workers: object }>(node).map(
    ([id, { exportedName, workers }]) => {
      const [shortest = ""] = Object.keys(workers).sort((a, b) => a.length - b.length);
      return { name: exportedName, id, page: shortest.replace(/^app|\/page$/g, "") };
    },
  );
}

/** The Result in the reply to an `action()`. React sends a short text as JSON, and a long one by its length. */
export function resultOfAction(reply: string) {
  const short = /^\w+:("\{\\"ok\\":.*")$/m.exec(reply)?.[1];
  if (short) return JSON.parse(JSON.parse(short));
  const long = /:T([\da-f]+),(?=\{"ok":)/.exec(reply);
  if (!long) throw new Error(`This is no action's result: ${reply.slice(0, 200)}`);
  const rest = Buffer.from(reply.slice(long.index + long[0].length));
  return JSON.parse(rest.subarray(0, parseInt(long[1]!, 16)).toString());
}

const BOUNDARY = "edgewise-sign-in";
let signInId: string | undefined;

/** What the sign-in form posts to /login: a form action's arguments, as React encodes them. */
export function signInRequest({ username, password }: Credentials) {
  signInId ??= serverActions().find(({ name }) => name === "signInAction")!.id;
  const fields = [
    ["_1_username", username],
    ["_1_password", password],
    ["0", '[{"username":""},"$K1"]'],
  ];
  const parts = fields.map(
    ([name, value]) => `--${BOUNDARY}\r\ncontent-disposition: form-data; name="${name}"\r\n\r\n${value}\r\n`,
  );
  return {
    data: `${parts.join("")}--${BOUNDARY}--\r\n`,
    headers: { "next-action": signInId, "content-type": `multipart/form-data; boundary=${BOUNDARY}` },
  };
}
