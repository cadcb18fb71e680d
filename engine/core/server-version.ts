/** Clients choose their behaviour by it, so it names the ArangoDB release whose API the engine serves. */
export const SERVER_VERSION = "3.12.10";
