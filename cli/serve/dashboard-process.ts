import { subscribe } from "node:diagnostics_channel";
import type { Server } from "node:http";
import { setTimeout as delay } from "node:timers/promises";
import { runAsChild } from "./child";
import { dashboardUrl } from "./dashboard-port";

// Node gives a request five minutes to arrive, which is too little for a large upload on a slow line.
subscribe("http.server.request.start", (message) => {
  (message as { server: Server }).server.requestTimeout = 0;
});

async function answers(url: string): Promise<boolean> {
  return fetch(`${url}/login`, { method: "HEAD", redirect: "manual" }).then(
    () => true,
    () => false,
  );
}

await runAsChild(async () => {
  const url = dashboardUrl(process.env.HOSTNAME ?? "", Number(process.env.PORT));
  // Next's banner would give the address a second time, before it is of any use.
  const { log } = console;
  console.log = () => undefined;
  await import(new URL("../dashboard/server.js", import.meta.url).href);
  while (!(await answers(url))) await delay(25);
  console.log = log;
  return { url };
});
