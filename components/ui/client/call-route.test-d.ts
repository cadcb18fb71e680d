// tsc fails if any marked line compiles. Nothing runs this file.
import { callRoute } from "./call-route";

// @ts-expect-error There is no such route.
await callRoute("shop", "documents/reed", { id: "people/ada" });
// @ts-expect-error The id is a text.
await callRoute("shop", "documents/read", { id: 7 });
// @ts-expect-error The route takes no such input.
await callRoute("shop", "documents/read", { id: "people/ada", key: "ada" });
// @ts-expect-error The document may be missing.
(await callRoute("shop", "documents/read", { id: "people/ada" }))._key.trim();
// @ts-expect-error The progress has no such attribute.
await callRoute("shop", "health/check", { graph: "town" }, { onProgress: ({ percent }) => percent });
