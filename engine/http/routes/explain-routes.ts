import { describeQuery } from "@/engine/aql/describe-query";
import { declare } from "@/engine/catalogue/workspace";
import { parseQueryRequest, prepare } from "@/engine/queries/query-request";
import { ok, type Route, route } from "../route";

export const EXPLAIN_ROUTES: Route[] = [
  route("POST", "/_api/explain", "database", (call, session) => {
    const request = parseQueryRequest(call.object());
    const prepared = prepare(session, request);
    // A plan tells of a collection's size and indexes, so it takes the rights that running it would.
    declare(session, prepared.collections);
    return ok(prepared.explain(request.options));
  }),
  route("POST", "/_api/query", "database", (call) =>
    ok(describeQuery(parseQueryRequest(call.object()).query)),
  ),
];
