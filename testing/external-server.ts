/** With ARANGO_URL set, the tests run against that server. Those that need the engine itself then skip. */
export const externalServer = process.env.ARANGO_URL || undefined;

export const externalRoot = {
  username: process.env.ARANGO_USERNAME || "root",
  password: process.env.ARANGO_PASSWORD ?? "",
};
