import { analyzeJob, storeAnalysisJob } from "@/lib/server/analysis/analyze";
import { cleaningJob, previewCleaningJob } from "@/lib/server/cleaning/clean-matching";
import { clustersJob } from "@/lib/server/cleaning/find-clusters";
import { duplicatesJob } from "@/lib/server/curation/merge/list-duplicates";
import { serveJob } from "@/lib/server/worker/serve-job";

await serveJob([analyzeJob, storeAnalysisJob, duplicatesJob, clustersJob, previewCleaningJob, cleaningJob]);
