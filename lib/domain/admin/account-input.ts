import { z } from "zod";

const MAX_NAME_BYTES = 256;

export const usernameSchema = z
  .string()
  .min(1, "Enter a username.")
  .refine(
    (name) => new TextEncoder().encode(name).length <= MAX_NAME_BYTES,
    `A username may be at most ${MAX_NAME_BYTES} bytes long.`,
  )
  .refine((name) => name === name.trim(), "A username cannot start or end with a space.")
  .refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), "A username cannot hold control characters.")
  .refine((name) => !/^\.{1,2}$/.test(name), "A username needs more than dots.")
  .refine((name) => !name.startsWith(":role:"), "ArangoDB keeps names that start with “:role:” for itself.");

const passwordSchema = z.string().min(1, "Enter a password.").max(4096, "That password is too long.");

const fullNameSchema = z.string().trim().max(256, "That name is too long.");

export const newUserSchema = z.object({
  user: usernameSchema,
  fullName: fullNameSchema,
  password: passwordSchema,
});

export const userEditSchema = z.object({
  user: z.string(),
  fullName: fullNameSchema.optional(),
  active: z.boolean().optional(),
  password: passwordSchema.optional(),
});

export const ownPasswordSchema = z.object({ current: z.string().max(4096), password: passwordSchema });

export type NewUser = z.output<typeof newUserSchema>;
export type UserEdit = z.output<typeof userEditSchema>;
