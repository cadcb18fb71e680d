import { existsSync } from "node:fs";
import path from "node:path";
import { Catalogue } from "./catalogue/catalogue";
import { hashPassword } from "./catalogue/passwords";
import { ROOT } from "./catalogue/users";
import { DATA_FILE_NAME } from "./storage/open-sqlite";

/**
 * Also makes root active again. Returns false where no engine has been started yet, and throws
 * `EngineStartError` as a start would, so the engine must be stopped.
 */
export async function resetRootPassword(dataDir: string, password: string): Promise<boolean> {
  if (!existsSync(path.join(dataDir, DATA_FILE_NAME))) return false;
  const catalogue = Catalogue.open(dataDir);
  try {
    if (catalogue.isEmpty) return false;
    catalogue.users.change(ROOT, { password: await hashPassword(password), active: true });
    return true;
  } finally {
    catalogue.close();
  }
}
