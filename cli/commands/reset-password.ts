import { Command } from "commander";
import { refuse } from "@/lib/domain/failure/failure";
import { generatePassword, showPassword } from "../serve/root-password";
import { dataDir } from "../support/variables";

export const resetPasswordCommand = new Command("reset-password")
  .description("give root a new password on the embedded engine, while that is stopped")
  .addHelpText("after", "\nThe password is EDGEWISE_ROOT_PASSWORD, or else generated and printed.")
  .action(async () => {
    const { resetRootPassword } = await import("@/engine/reset-root-password");
    const { explainStartFailure } = await import("@/cli/serve/run-engine");
    const chosen = process.env.EDGEWISE_ROOT_PASSWORD;
    const password = chosen || generatePassword();
    if (!(await resetRootPassword(dataDir(), password).catch(explainStartFailure))) {
      refuse("not-found", `The engine has no data in ${dataDir()}.`, {
        advice: "Set EDGEWISE_DATA_DIR to its data folder.",
      });
    }
    if (chosen) console.log("Root's password is now the one in EDGEWISE_ROOT_PASSWORD.");
    else showPassword(password);
  });
