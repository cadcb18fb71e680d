import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/find-chromium.js";

const UNUSED_FEATURES = [
  // A full Chromium would load its address bar as web pages for each test, which takes over a second.
  "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI",
  // The flag replaces Playwright's own, which turns these off.
  "PaintHolding,HttpsUpgrades,DestroyProfileOnBrowserClose,AvoidUnnecessaryBeforeUnloadCheckSync",
  "MediaRouter,OptimizationHints,NetworkTimeServiceQuerying,PreconnectToSearch,AimEnabled,LensOverlay",
].join();

export default defineConfig({
  testDir: "e2e",
  // Each worker runs a browser, a dashboard and an engine, which together keep a core busy.
  workers: Math.min(4, availableParallelism()),
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  projects: [
    { name: "product", teardown: "conformance" },
    { name: "conformance", testMatch: "conformance.teardown.ts" },
  ],
  use: {
    viewport: { width: 1280, height: 800 },
    actionTimeout: 20_000,
    screenshot: "only-on-failure",
    channel: "chromium",
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        `--disable-features=${UNUSED_FEATURES}`,
      ],
    },
  },
});
