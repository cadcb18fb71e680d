import { serveJob } from "@/lib/server/worker/serve-job";

await serveJob([]);
