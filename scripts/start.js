import { pathToFileURL } from "node:url";
import { prepareCheckout } from "./prepare-checkout.js";
import { inProject } from "./project.js";

const parent = process.ppid;
await prepareCheckout({ dashboard: !process.env.EDGEWISE_DEV });

// npm passes a signal to the shell that it put in between, and some shells then die without passing it on.
setInterval(() => {
  if (process.ppid !== parent) process.kill(process.pid, "SIGTERM");
}, 500).unref();

process.argv.splice(2, 0, "serve");
await import(pathToFileURL(inProject("bin/edgewise.js")).href);
