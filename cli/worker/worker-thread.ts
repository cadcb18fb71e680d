import { analyzeJob, storeAnalysisJob } from "@/lib/server/analysis/analyze";
import { duplicatesJob } from "@/lib/server/curation/merge/list-duplicates";
import { serveJob } from "@/lib/server/worker/serve-job";

await serveJob([analyzeJob, storeAnalysisJob, duplicatesJob]);
