import { checkSource, runUnitTests, summarise } from "./checks.js";
import { prepareCheckout } from "./prepare-checkout.js";

await prepareCheckout({ dashboard: false });
// Vitest keeps every core busy, so nothing is gained by running it beside the others.
summarise([...(await checkSource({ quick: true })), await runUnitTests()]);
