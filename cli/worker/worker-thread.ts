import { duplicatesJob } from "@/lib/server/curation/merge/list-duplicates";
import { serveJob } from "@/lib/server/worker/serve-job";

await serveJob([duplicatesJob]);
