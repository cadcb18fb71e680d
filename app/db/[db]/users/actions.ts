"use server";
import { z } from "zod";
import { action } from "@/app/_server/action";
import { sessionCheck } from "@/app/_server/session";
import { refuse } from "@/lib/failure/failure";
import { newUserSchema, userEditSchema } from "@/lib/users/account-input";
import * as rights from "@/lib/users/change-rights";
import * as users from "@/lib/users/change-users";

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
