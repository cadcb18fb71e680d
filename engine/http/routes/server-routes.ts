import { arch, hostname, platform } from "node:os";
import { INDEX_TYPES } from "@/engine/catalogue/index-definition";
import { KEY_GENERATORS } from "@/engine/catalogue/key-generator";
import { SERVER_VERSION } from "@/engine/core/server-version";
import { ok, type Route, route } from "../route";

const IDENTITY = { server: "arango", license: "community", version: SERVER_VERSION };

export const SERVER_ROUTES: Route[] = [
  ...["/_api/version", "/_admin/version"].map((path) =>
    route("GET", path, "database", (call) => {
      const versions = { apiVersions: ["v0"], deprecatedApiVersions: [], requestedApiVersion: "v0" };
      const details = {
        "full-version-string": `Edgewise's embedded engine, serving the API of ArangoDB ${IDENTITY.version}`,
        "server-version": IDENTITY.version,
        license: IDENTITY.license,
        architecture: arch(),
        platform: platform(),
        mode: "server",
        role: "SINGLE",
      };
      return { status: 200, body: { ...IDENTITY, ...versions, ...(call.flag("details") && { details }) } };
    }),
  ),
  route("GET", "/_api/engine", "database", () => {
    const aliases = { indexes: { hash: "persistent", skiplist: "persistent", zkd: "mdi" } };
    return {
      status: 200,
      body: { name: "sqlite", supports: { indexes: INDEX_TYPES, aliases }, endianness: "big" },
    };
  }),
  route("GET", "/_admin/status", "database", () => ({
    status: 200,
    body: {
      ...IDENTITY,
      pid: process.pid,
      mode: "server",
      operationMode: "server",
      foxxApi: false,
      host: hostname(),
      serverInfo: { role: "SINGLE", maintenance: false, readOnly: false, writeOpsEnabled: true },
    },
  })),
  route("GET", "/_admin/server/role", "database", () => ok({ role: "SINGLE", mode: "default" })),
  route("GET", "/_admin/server/mode", "database", () => ok({ mode: "default" })),
  {
    method: "GET",
    path: "/_admin/server/availability",
    access: "anyone",
    handle: () => ok({ mode: "default" }),
  },
  route("GET", "/_admin/time", "database", () => ok({ time: Date.now() / 1000 })),
  route("GET", "/_api/key-generators", "database", () => ({
    status: 200,
    body: { keyGenerators: [...KEY_GENERATORS] },
  })),
  route("GET", "/_api/foxx", "database", () => ({ status: 200, body: [] })),
];
