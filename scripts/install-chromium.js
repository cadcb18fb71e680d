import { existsSync } from "node:fs";
import { findChromium } from "./find-chromium.js";
import { fail, run, runTool } from "./project.js";

/** @param {string[]} args */
function aptGet(...args) {
  const variables = { DEBIAN_FRONTEND: "noninteractive" };
  return process.getuid?.() === 0 ? run("apt-get", args, variables) : run("sudo", ["apt-get", ...args]);
}

/** Makes sure that the browser tests have a Chromium: one that is there, Playwright's own, or Debian's. */
export async function installChromium() {
  const found = findChromium();
  if (found && !existsSync(found)) fail(`EDGEWISE_CHROMIUM names ${found}, which does not exist.`);
  const { chromium } = await import("@playwright/test");
  if (found || existsSync(chromium.executablePath())) return;

  console.log("Installing Chromium…");
  // As root on Debian, its package goes first: it brings the system libraries that a download would lack.
  const fromDebian = () =>
    aptGet("update") &&
    aptGet("install", "--yes", "--no-install-recommends", "chromium-headless-shell", "fonts-dejavu-core") &&
    !!findChromium();
  const fromPlaywright = () => runTool("@playwright/test/cli.js", ["install", "chromium"]);
  const ways = process.getuid?.() === 0 ? [fromDebian, fromPlaywright] : [fromPlaywright, fromDebian];
  if (!ways.some((install) => install())) {
    fail("Chromium could not be installed. Install it, or set EDGEWISE_CHROMIUM to a Chrome that you have.");
  }
}
