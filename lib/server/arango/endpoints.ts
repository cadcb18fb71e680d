import { refuse } from "@/lib/domain/failure/failure";

const SCHEMES: Record<string, string> = { http: "http", tcp: "http", https: "https", ssl: "https" };

/** Reads one or several comma-separated addresses, in arangoimport's spellings too. */
export function parseEndpoints(text: string): string[] {
  return text.split(",").map((entry) => {
    const [, scheme = "", rest = ""] = /^(?:http\+)?([a-z]+):\/\/(.+)$/i.exec(entry.trim()) ?? [];
    const address = `${SCHEMES[scheme.toLowerCase()] ?? ""}://${rest}`;
    if (!URL.canParse(address)) {
      refuse(
        "invalid",
        "A server's address must start with http://, https://, tcp:// or ssl:// and name a host.",
      );
    }
    const url = new URL(address);
    if (url.username || url.password)
      refuse("invalid", "A server's address must not hold a name or password.");
    return url.href;
  });
}
