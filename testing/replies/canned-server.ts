import { onTestFinished } from "vitest";
import { Connection } from "@/lib/server/arango/connection";
import { jsonAnswer, startProxy, type Answer } from "../proxy";

/** A connection for one test. `answer` gets each request's method, and its path within the database. */
export async function cannedServer(answer: (method: string, path: string) => Answer | Promise<Answer>) {
  const server = await startProxy("", ({ method, path }) => {
    const local = decodeURIComponent(path.replace(/^\/_db\/[^/]+|\?.*/g, ""));
    try {
      return answer(method, local);
    } catch (error) {
      return jsonAnswer(
        { error: true, code: 500, errorNum: 4, errorMessage: `${method} ${local}: ${error}` },
        500,
      );
    }
  });
  onTestFinished(server.close);
  return new Connection({
    urls: [`${server.url}/`],
    database: "_system",
    user: "reader",
    token: () => "token",
  });
}
