import { installChromium } from "./install-chromium.js";
import { prepareCheckout } from "./prepare-checkout.js";
import { runTool } from "./project.js";

await prepareCheckout();
await installChromium();

const ran = runTool("@playwright/test/cli.js", ["test", "--config", "bench", ...process.argv.slice(2)]);
process.exitCode = ran ? 0 : 1;
