import { readFile, stat, writeFile } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { Command, Option } from "commander";
import { ProgressLine } from "@/cli/support/progress-line";
import { FailureError, refuse } from "@/lib/domain/failure/failure";
import type { AnnotationChange } from "@/lib/domain/model/annotations/annotate";
import { annotationsOfModel } from "@/lib/domain/model/annotations/model-annotations";
import { spreadToPrint } from "@/lib/domain/model/diagram/spread";
import { dataDictionary } from "@/lib/domain/model/dictionary/data-dictionary";
import { writeModelFile } from "@/lib/domain/model/file/model-file";
import {
  annotationsOfFile,
  modelOfFile,
  readModelFile,
  refuseLargeFile,
} from "@/lib/domain/model/file/read-model-file";
import { generatePython } from "@/lib/domain/model/generate/generate-python";
import { generateTypeScript } from "@/lib/domain/model/generate/generate-typescript";
import { liveModel, type LiveState } from "@/lib/domain/model/live-state";
import { withTakenMigrations } from "@/lib/domain/model/migrating/carried-migrations";
import type { Model } from "@/lib/domain/model/model";
import { listOf } from "@/lib/domain/model/plan/describe-step";
import {
  blockingProblemsOf,
  destroyedBy,
  rightsChangedBy,
  type Effect,
  type Plan,
  type PlannedStep,
} from "@/lib/domain/model/plan/plan";
import { countOf } from "@/lib/domain/text/format";
import type { Connection } from "@/lib/server/arango/connection";
import { readGraph } from "@/lib/server/catalogue/graphs";
import { applyModel } from "@/lib/server/modeller/apply-model";
import { drawModel } from "@/lib/server/modeller/draw-model";
import { makePlan } from "@/lib/server/modeller/make-plan";
import { planAnnotations } from "@/lib/server/modeller/plan-annotations";
import { readLiveState } from "@/lib/server/modeller/read-live-state";
import { changeAnnotations, readAnnotations } from "@/lib/server/team/annotations";
import { booleanFlag } from "../support/flags";
import { reportFindings } from "../support/outcome";
import { connectToServer, serverCommand, type ServerFlags } from "../support/server-command";
import { stopSignal } from "../support/stop-signal";

const WRITERS = {
  async json(db, live) {
    const model = liveModel(live);
    return writeModelFile(
      withTakenMigrations(model, live),
      [],
      annotationsOfModel(await readAnnotations(db), model, live),
    );
  },
  typescript: (_db, live) => generateTypeScript(liveModel(live)),
  python: (_db, live) => generatePython(liveModel(live)),
  html: async (db, live) => dataDictionary(await drawModel(db, live, stopSignal(), spreadToPrint)),
  svg: async (db, live) => `${(await drawModel(db, live, stopSignal())).svg}\n`,
} satisfies Record<string, (db: Connection, live: LiveState) => string | Promise<string>>;
const PREFIXES: Record<Effect["tone"], string> = {
  info: "",
  warning: "Warning: ",
  destroys: "",
  blocks: "Blocked: ",
};
const FILE_FAULTS: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

type FileFlags = ServerFlags & { file: string };

function refuseFile(verb: string, file: string): (error: NodeJS.ErrnoException) => never {
  return (error) =>
    refuse("invalid", `Cannot ${verb} ${file}: ${FILE_FAULTS[error.code ?? ""] ?? error.message}.`);
}

async function readBytes(file: string): Promise<Uint8Array> {
  if (file === "-") return buffer(process.stdin);
  refuseLargeFile((await stat(file).catch(refuseFile("read", file))).size);
  return readFile(file).catch(refuseFile("read", file));
}

function printPlan({ steps, notes }: Plan, graph: string): void {
  for (const note of notes) console.log(`Note: ${note}`);
  if (steps.length > 0) console.log(`${countOf(steps.length, "step")} for ${graph}:`);
  printSteps(steps);
}

function printSteps(steps: PlannedStep[], numbered = true): void {
  for (const [index, { text, effects }] of steps.entries()) {
    console.log(`${numbered ? `${String(index + 1).padStart(3)}. ` : "  "}${text}`);
    for (const { tone, text: effect, examples = [] } of effects) {
      console.log(`     ${PREFIXES[tone]}${effect}`);
      for (const { key, text: example } of examples)
        console.log(`       ${[key, example].filter(Boolean).join(": ")}`);
    }
  }
}

/** Prints the plan, and fails if it cannot be applied. */
async function planFile(
  flags: FileFlags,
  signal: AbortSignal,
): Promise<{ db: Connection; model: Model; plan: Plan; changes: AnnotationChange[] }> {
  const file = readModelFile(await readBytes(flags.file));
  const db = await connectToServer(flags, { inputCarriesData: flags.file === "-" });
  const model = modelOfFile(file, await readLiveState(db, file.graph.name));
  const { plan, live } = await makePlan(db, { model }, { signal });
  printPlan(plan, `${file.graph.name} in ${db.database}`);
  const obstacles = blockingProblemsOf(plan);
  if (obstacles.length > 0) refuse("invalid", `${obstacles.join("\n")}\nNothing was changed.`);
  const { differences, disabledReason, changes } = await planAnnotations(
    db,
    live,
    model,
    annotationsOfFile(file),
  );
  if (disabledReason)
    console.log(`Note: The file's ${listOf(differences)} cannot be stored. ${disabledReason}`);
  else if (changes.length > 0) console.log(`To store for the team: ${listOf(differences)}.`);
  if (plan.steps.length === 0 && changes.length === 0) {
    const matches = disabledReason ? "otherwise matches" : "matches";
    console.log(`Nothing to do: ${file.graph.name} in ${db.database} ${matches} the file.`);
  }
  return { db, model, plan, changes };
}

async function storeAnnotations(db: Connection, changes: AnnotationChange[]): Promise<void> {
  if (changes.length === 0) return;
  await changeAnnotations(db, changes);
  console.log("Stored the team's diagram.");
}

function fileCommand(name: string): Command {
  return serverCommand(name).requiredOption("--file <path>", "the model file, or - for standard input");
}

const exportCommand = serverCommand("export")
  .description("write a graph's model as a file, code, a data dictionary or a drawing")
  .requiredOption("--graph <name>", "the graph")
  .option("--file <path>", "where to write (default: standard output)")
  .addOption(new Option("--type <type>", "what to write").choices(Object.keys(WRITERS)).default("json"))
  .action(async (flags: ServerFlags & { graph: string; file?: string; type: keyof typeof WRITERS }) => {
    const db = await connectToServer(flags);
    await readGraph(db, flags.graph);
    const live = await readLiveState(db, flags.graph);
    const closed = live.collections.find(({ count }) => count === null);
    if (closed)
      refuse("forbidden", `You have no access to ${closed.name}, so the model would be incomplete.`);
    const text = await WRITERS[flags.type](db, live);
    if (flags.file && flags.file !== "-")
      await writeFile(flags.file, text).catch(refuseFile("write", flags.file));
    else process.stdout.write(text);
  });

const planCommand = fileCommand("plan")
  .description("show the steps to a model file and their effects; exits with 2 if there are any")
  .action(async (flags: FileFlags) => {
    const { plan, changes } = await planFile(flags, stopSignal());
    if (plan.steps.length > 0 || changes.length > 0) reportFindings();
  });

const applyCommand = fileCommand("apply")
  .description("make the database match a model file")
  .addOption(
    booleanFlag("--allow-drop", "allow steps that destroy documents, or values that no history keeps"),
  )
  .addOption(booleanFlag("--allow-rights-change", "allow steps that cannot keep the grants on a collection"))
  .action(async (flags: FileFlags & { allowDrop: boolean; allowRightsChange: boolean }) => {
    const signal = stopSignal();
    const { db, model, plan, changes } = await planFile(flags, signal);
    if (plan.steps.length === 0) return storeAnnotations(db, changes);
    const mayDestroy = destroyedBy(plan);
    if (mayDestroy.length > 0 && !flags.allowDrop) {
      refuse("invalid", `This would destroy documents in ${listOf(mayDestroy)}, so nothing was changed.`, {
        advice:
          'Pass --allow-drop, or list a collection under "keep" in the file to leave it in the database.',
      });
    }
    const opened = flags.allowRightsChange ? [] : rightsChangedBy(plan);
    if (opened.length > 0) {
      refuse("invalid", `This may change who has access to ${listOf(opened)}, so nothing was changed.`, {
        advice: "Read the warnings above, and pass --allow-rights-change to go on.",
      });
    }
    const progress = new ProgressLine();
    const { done, remaining, failure, findings } = await applyModel(
      db,
      { model, fingerprint: plan.fingerprint, mayDestroy, mayChangeRights: flags.allowRightsChange },
      { signal, report: ({ part, text }) => part !== undefined && progress.show(text) },
    ).finally(() => progress.clear());
    if (findings) {
      console.log("To look at:");
      printSteps(findings, false);
      reportFindings();
    }
    if (!failure) {
      console.log(`Applied ${countOf(done.length, "step")}.`);
      return storeAnnotations(db, changes);
    }
    for (const text of done) console.log(`Done: ${text}`);
    for (const text of remaining) console.log(`Not done: ${text}`);
    const advice = [failure.advice, "Run the same command again to finish the rest."]
      .filter(Boolean)
      .join(" ");
    throw new FailureError({
      ...failure,
      message: `Stopped at step ${done.length + 1}. ${failure.message}`,
      advice,
    });
  });

export const modelCommand = new Command("model")
  .description("the model as a file: export, plan and apply")
  .addCommand(exportCommand)
  .addCommand(planCommand)
  .addCommand(applyCommand);
