import { checkSource, runBrowserTests, runUnitTests, summarise } from "./checks.js";
import { installChromium } from "./install-chromium.js";
import { runMatchingTests } from "./matching-tests.js";
import { prepareCheckout } from "./prepare-checkout.js";

async function runEverything() {
  /** @type {import("./checks.js").Outcome[]} */
  let source = [];
  await prepareCheckout({
    async meanwhile() {
      await installChromium();
      source = await checkSource();
    },
  });
  return [...source, await runUnitTests(), await runBrowserTests()];
}

const word = process.argv.slice(2).join(" ").trim();
summarise(await (word ? runMatchingTests(word) : runEverything()));
