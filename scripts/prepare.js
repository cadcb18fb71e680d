import { prepareCheckout } from "./prepare-checkout.js";

// npm runs this before it packs, and when it installs from git; npm 10 does so even with --ignore-scripts.
if (process.env.npm_config_ignore_scripts !== "true") await prepareCheckout({ sqlite: false });
