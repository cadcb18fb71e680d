import { z } from "zod";
import type { SavedKind } from "@/lib/domain/team/saved-item";
import { MAX_UPLOAD_BYTES, MAX_UPLOAD_FILES } from "../limits";
import { MAPPING_VERSION, mappingSchema, type Mapping } from "../mapping";
import type { ImportProgress, Rejection } from "../report";

export const SAVED_MAPPING: SavedKind<Mapping> = {
  name: "mapping",
  version: MAPPING_VERSION,
  schema: mappingSchema,
};

export const runIdSchema = z.string().regex(/^[a-z\d]{1,16}$/);

/** Short, as it becomes part of keys: the time, and enough chance to set apart runs of the same second. */
export function newRunId(): string {
  return Math.floor(Date.now() / 1000).toString(36) + Math.random().toString(36).slice(2, 6);
}

const uploadSchema = z.object({ name: z.string().max(1000), size: z.int().min(0) });

function uploadsOf<Upload extends z.ZodType<{ size: number }>>(upload: Upload): z.ZodArray<Upload> {
  return z
    .array(upload)
    .min(1)
    .max(MAX_UPLOAD_FILES, `At most ${MAX_UPLOAD_FILES} files can be sent at a time.`)
    .refine(
      (files) => files.reduce((sum, { size }) => sum + size, 0) <= MAX_UPLOAD_BYTES,
      `At most ${MAX_UPLOAD_BYTES / 2 ** 30} GiB can be sent at a time; the command “edgewise import” has no such limit.`,
    );
}

const workSchema = z.discriminatedUnion("kind", [
  z.object({
    kind: z.literal("files"),
    files: uploadsOf(uploadSchema.extend({ mapping: mappingSchema })),
    graph: z.string().optional(),
  }),
  z.object({
    kind: z.literal("dump"),
    files: uploadsOf(uploadSchema),
    overwrite: z.boolean(),
    allDatabases: z.boolean().optional(),
  }),
]);

/** What the wizard asks for. It travels at the start of the upload, and the files follow in its order. */
export const jobSchema = workSchema.and(
  z.object({ runId: runIdSchema, dryRun: z.boolean(), finishing: z.boolean() }),
);

export type Work = z.output<typeof workSchema>;
export type Job = z.output<typeof jobSchema>;

export interface JobProgress extends ImportProgress {
  /** Those since the last report. */
  rejections: Rejection[];
}

/** The collections whose documents a job deletes. */
export function emptiedBy(job: Job & { kind: "files" }): string[] {
  const targets = job.files.flatMap(({ mapping }) => mapping.targets);
  return [
    ...new Set(
      targets.flatMap(({ collection, emptyFirst }) => (emptyFirst && collection ? [collection] : [])),
    ),
  ];
}

/** `files` in the job's order, or undefined unless they are just the job's. */
export function matchFiles<T extends { name: string; size: number }>(job: Job, files: T[]): T[] | undefined {
  const matched = job.files.map(({ name, size }) =>
    files.find((file) => file.name === name && file.size === size),
  );
  return files.length === matched.length && matched.every((file) => file !== undefined) ? matched : undefined;
}
