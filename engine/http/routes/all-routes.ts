import type { Route } from "../route";
import { ANALYZER_ROUTES } from "./analyzer-routes";
import { AUTH_ROUTES } from "./auth-routes";
import { COLLECTION_ROUTES } from "./collection-routes";
import { CURSOR_ROUTES } from "./cursor-routes";
import { DATABASE_ROUTES } from "./database-routes";
import { DOCUMENT_ROUTES } from "./document-routes";
import { EXPLAIN_ROUTES } from "./explain-routes";
import { GRAPH_DOCUMENT_ROUTES } from "./graph-document-routes";
import { GRAPH_ROUTES } from "./graph-routes";
import { IMPORT_ROUTES } from "./import-routes";
import { INDEX_ROUTES } from "./index-routes";
import { METRICS_ROUTES } from "./metrics-routes";
import { QUERY_ROUTES } from "./query-routes";
import { RESTORE_ROUTES } from "./restore-routes";
import { SERVER_ROUTES } from "./server-routes";
import { SIMPLE_QUERY_ROUTES } from "./simple-query-routes";
import { TRANSACTION_ROUTES } from "./transaction-routes";
import { USER_ROUTES } from "./user-routes";

export const ROUTES: Route[] = [
  ...AUTH_ROUTES,
  ...SERVER_ROUTES,
  ...METRICS_ROUTES,
  ...DATABASE_ROUTES,
  ...USER_ROUTES,
  ...COLLECTION_ROUTES,
  ...INDEX_ROUTES,
  ...ANALYZER_ROUTES,
  ...DOCUMENT_ROUTES,
  ...IMPORT_ROUTES,
  ...RESTORE_ROUTES,
  ...GRAPH_ROUTES,
  ...GRAPH_DOCUMENT_ROUTES,
  ...CURSOR_ROUTES,
  ...QUERY_ROUTES,
  ...EXPLAIN_ROUTES,
  ...SIMPLE_QUERY_ROUTES,
  ...TRANSACTION_ROUTES,
];
