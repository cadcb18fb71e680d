import { readFileSync } from "node:fs";
import { rootCertificates } from "node:tls";
import { Agent, type Dispatcher } from "undici";
import { refuse } from "@/lib/domain/failure/failure";
import { processWide } from "@/lib/server/process/process-wide";

function readAuthority(file: string): string {
  let text: string;
  try {
    text = readFileSync(/* turbopackIgnore: true */ file, "utf8");
  } catch {
    refuse("invalid", `ARANGO_CA_FILE names ${file}, which cannot be read.`);
  }
  if (!text.includes("-----BEGIN CERTIFICATE-----"))
    refuse("invalid", `ARANGO_CA_FILE (${file}) holds no PEM certificate.`);
  return text;
}

/** The process's one pool. arangojs's own `agentOptions` would open one for each driver. */
export function socketPool(): Dispatcher {
  return processWide("sockets", () => {
    const file = process.env.ARANGO_CA_FILE;
    const connect = file ? { ca: [...rootCertificates, readAuthority(file)] } : {};
    // Building an index can keep a server silent for longer than undici's five minutes.
    return new Agent({ connect, headersTimeout: 0, bodyTimeout: 0 });
  });
}
