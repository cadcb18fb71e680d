import { fileURLToPath } from "node:url";
import { PHASE_PRODUCTION_BUILD } from "next/constants.js";

const root = fileURLToPath(new URL(".", import.meta.url));

/** @type {import("next").NextConfig} */
const config = {
  outputFileTracingRoot: root,
  outputFileTracingExcludes: { "*": ["node_modules/sharp/**", "node_modules/@img/**"] },
  turbopack: { root },
  images: { unoptimized: true },
  poweredByHeader: false,
  devIndicators: false,
  // The address that `npm run dev` prints when it listens on every interface.
  allowedDevOrigins: ["127.0.0.1"],
  // Development would run each effect twice, which cancels the explorer's first query for good.
  reactStrictMode: false,
  // Development would print each action's arguments, passwords among them.
  logging: { serverFunctions: false },
  // Just above MAX_REQUEST_BYTES, which is refused with a reason.
  experimental: { serverActions: { bodySizeLimit: "49mb" } },
  // `npm test` checks the types, of the engine and the commands too.
  typescript: { ignoreBuildErrors: true },
};

/** The standalone build only gathers the files to ship: cli/serve/run-dashboard.ts serves them. */
export default function configFor(phase) {
  return phase === PHASE_PRODUCTION_BUILD ? { ...config, output: "standalone" } : config;
}
