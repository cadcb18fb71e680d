import type { z } from "zod";
import { refuse } from "@/lib/domain/failure/failure";
import { adminRoutes } from "./admin";
import { analysisRoutes } from "./analysis";
import { changesRoutes } from "./changes";
import { cleaningRoutes } from "./cleaning";
import { consoleRoutes } from "./console";
import { curationRoutes } from "./curation";
import { editorRoutes } from "./editor";
import { explorerRoutes } from "./explorer";
import { facetsRoutes } from "./facets";
import { historyRoutes } from "./history";
import { inboxRoutes } from "./inbox";
import { liveRoutes } from "./live";
import { modellerRoutes } from "./modeller";
import { patternsRoutes } from "./patterns";
import { proposalsRoutes } from "./proposals";
import { searchRoutes } from "./search";
import { shellRoutes } from "./shell";
import { respond } from "./support/respond";
import { openDatabase } from "./support/session";
import { tableRoutes } from "./table";
import { teamRoutes } from "./team";
import { transferRoutes } from "./transfer";

/** By its address after /api/db/[db]/. */
const routes = {
  ...adminRoutes,
  ...analysisRoutes,
  ...changesRoutes,
  ...cleaningRoutes,
  ...consoleRoutes,
  ...curationRoutes,
  ...editorRoutes,
  ...explorerRoutes,
  ...facetsRoutes,
  ...historyRoutes,
  ...inboxRoutes,
  ...liveRoutes,
  ...modellerRoutes,
  ...patternsRoutes,
  ...proposalsRoutes,
  ...searchRoutes,
  ...shellRoutes,
  ...tableRoutes,
  ...teamRoutes,
  ...transferRoutes,
};

export type RouteName = keyof typeof routes;
type Carried<Name extends RouteName> = NonNullable<
  Awaited<ReturnType<(typeof routes)[Name]["handle"]>>["carries"]
>;
export type InputOf<Name extends RouteName> = z.input<(typeof routes)[Name]["schema"]>;
export type OutputOf<Name extends RouteName> = Carried<Name>["output"];
export type ProgressOf<Name extends RouteName> = Carried<Name>["progress"];
/** The names of the routes that answer with `Output`. */
export type RouteOf<Output> = {
  [Name in RouteName]: OutputOf<Name> extends Output ? Name : never;
}[RouteName];

export function serveRoute(request: Request, database: string, name: string): Promise<Response> {
  return respond(request, async () => {
    if (!Object.hasOwn(routes, name)) refuse("not-found", "There is no such route.");
    return routes[name as RouteName].handle(await openDatabase(database), request);
  });
}
