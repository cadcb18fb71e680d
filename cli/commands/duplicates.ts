import { pathLabel } from "@/lib/domain/changes/edits";
import { confidenceOf, likenessSearchSchema } from "@/lib/domain/curation/duplicates";
import { parsePath } from "@/lib/domain/filter/parse-path";
import { stringifyJson } from "@/lib/domain/json/exact-json";
import { countOf } from "@/lib/domain/text/format";
import { findAlike } from "@/lib/server/curation/merge/find-alike";
import { listFlag } from "../support/flags";
import { reportFindings } from "../support/outcome";
import { ProgressLine } from "../support/progress-line";
import { connectToServer, serverCommand, type ServerFlags } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";

export const duplicatesCommand = serverCommand("duplicates")
  .description("list vertices that are probably the same thing; exits with 2 if there are any")
  .requiredOption("--collection <name>", "the vertex collection")
  .addOption(listFlag("--attribute <name>", "an attribute to compare, or outer.inner").makeOptionMandatory())
  .option("--json", "print the groups as JSON")
  .action(async (flags: ServerFlags & { collection: string; attribute: string[]; json?: boolean }) => {
    const paths = [...new Set(flags.attribute)].map((name) => parsePath(name));
    const search = likenessSearchSchema.parse({ collection: flags.collection, paths });
    const db = await connectToServer(flags);
    const progress = new ProgressLine();
    const groups = await findAlike(db, search, {
      signal: stopSignal(),
      report: ({ done, total }) => progress.show(`Searching: ${Math.floor((100 * done) / total)}%`),
      onBlank: (path) => console.error(`Note: No vertex has a value in ${pathLabel(path)}.`),
    }).finally(() => progress.clear());
    if (flags.json) console.log(stringifyJson({ groups }, 2));
    else {
      console.log(`${search.collection}: ${countOf(groups.length, "group")} of duplicates.`);
      for (const { ids, score } of groups)
        console.log(`${confidenceOf(score).padEnd(8)}  ${score.toFixed(2)}  ${ids.join("  ")}`);
    }
    if (groups.length > 0) reportFindings();
  });
