import { existsSync, readFileSync } from "node:fs";
import path from "node:path";

const folder = path.resolve(import.meta.dirname, "../../shared");

/** The path of a file in the reference folder beside the checkout, or undefined (with the reason printed). */
export function sharedFile(name: string) {
  const file = path.join(folder, name);
  if (existsSync(file)) return file;
  console.warn(`Skipping the tests that need ../shared/${name}: it is not there.`);
  return undefined;
}

export function sharedJson(name: string) {
  const file = sharedFile(name);
  return file && JSON.parse(readFileSync(file, "utf8"));
}
