import { z } from "zod";
import { ROLES } from "@/lib/domain/team/team-collections";
import { usernameSchema } from "./account-input";

const copiesSchema = z.int("Enter a whole number.").min(1, "The least is 1.").max(10, "The most is 10.");

export const newDatabaseSchema = z.object({
  name: z.string(),
  teamFeatures: z.boolean(),
  /** `password` counts only for a user who does not exist yet. */
  users: z
    .array(z.object({ user: usernameSchema, password: z.string().max(4096), role: z.enum(ROLES) }))
    .max(50, "Add at most 50 users at first."),
  /** What new collections get in a cluster. */
  defaults: z.object({
    sharding: z.enum(["flexible", "single"]).optional(),
    replicationFactor: copiesSchema.optional(),
    writeConcern: copiesSchema.optional(),
  }),
});

export type NewDatabase = z.output<typeof newDatabaseSchema>;
