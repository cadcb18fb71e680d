"use server";
import { z } from "zod";
import { action } from "@/lib/api/support/action";
import { sessionCheck } from "@/lib/api/support/session";
import { newUserSchema, userEditSchema } from "@/lib/domain/admin/account-input";
import { refuse } from "@/lib/domain/failure/failure";
import * as rights from "@/lib/server/admin/users/change-rights";
import * as users from "@/lib/server/admin/users/change-users";

export const createUser = action(newUserSchema, users.createUser);

export const editUser = action(userEditSchema, async (db, edit) => {
  if (edit.user === db.user && edit.password !== undefined)
    refuse("forbidden", "Changing your own password needs the current one.", {
      advice: "Use the account menu.",
    });
  await users.editUser(db, edit);
  sessionCheck.forget(edit.user);
});

export const deleteUser = action(z.object({ user: z.string() }), async (db, { user }) => {
  await users.deleteUser(db, user);
  sessionCheck.forget(user);
});

export const changeGrant = action(rights.grantChangeSchema, rights.changeGrant);

export const applyPreset = action(rights.presetSchema, rights.applyPreset);
