import { z } from "zod";
import { Analyzers } from "@/engine/catalogue/analyzers";
import { parseJson } from "@/engine/core/json";
import { parseInput } from "@/engine/core/parse-input";
import { ok, route, type Route } from "../route";

export const ANALYZER_ROUTES: Route[] = [
  route("GET", "/_api/analyzer", "database", (_, session) => ok({ result: new Analyzers(session).list() })),
  route("GET", "/_api/analyzer/:name", "database", (call, session) =>
    ok(new Analyzers(session).describe(call.param("name"))),
  ),
  route("POST", "/_api/analyzer", "database", (call, session) => {
    const body = call.object();
    const { name } = parseInput(z.object({ name: z.string() }), body);
    if (typeof body.properties === "string") body.properties = parseJson(body.properties);
    const { analyzer, isNew } = new Analyzers(session).create(name, body);
    return { status: isNew ? 201 : 200, body: analyzer };
  }),
  route("DELETE", "/_api/analyzer/:name", "database", (call, session) =>
    ok({ name: new Analyzers(session).remove(call.param("name"), call.flag("force")) }),
  ),
];
