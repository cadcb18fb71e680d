import { readFileSync } from "node:fs";
import { createSecureContext, rootCertificates } from "node:tls";
import type { Agent } from "undici";
import { refuse } from "@/lib/domain/failure/failure";
import { processWide } from "@/lib/server/process/process-wide";
import { MAX_COMMAND_REPLY_BYTES } from "./reply-size";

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

export function agentOptions(): Agent.Options {
  return processWide("agent options", () => {
    const file = process.env.ARANGO_CA_FILE;
    const ca = file && [...rootCertificates, readAuthority(file)];
    const connect = ca ? { secureContext: createSecureContext({ ca }) } : {};
    // Building an index can keep a server silent for longer than undici's five minutes.
    return { connect, headersTimeout: 0, bodyTimeout: 0, maxResponseSize: MAX_COMMAND_REPLY_BYTES };
  });
}
