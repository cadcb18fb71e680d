/** What the dashboard may decide by. Which server it is talking to is left out on purpose. */
export interface Capabilities {
  version: string;
  enterprise: boolean;
  cluster: boolean;
}

export function isAtLeast(version: string, minimum: string): boolean {
  const numbers = /^\d+(\.\d+)*/.exec(version)?.[0] ?? "0";
  return numbers.localeCompare(minimum, "en", { numeric: true }) >= 0;
}
