import { existsSync } from "node:fs";
import path from "node:path";

/** The shell goes first, as it opens a page in a fraction of the time. */
const NAMES = [
  "chromium-headless-shell",
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
];

/** The browser that EDGEWISE_CHROMIUM names, or else the first on PATH. */
export function findChromium() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const candidates = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return process.env.EDGEWISE_CHROMIUM || candidates.find((file) => existsSync(file));
}
