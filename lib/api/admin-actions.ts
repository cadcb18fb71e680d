"use server";

import { z } from "zod";
import { newUserSchema, userEditSchema } from "@/lib/domain/admin/account-input";
import { newDatabaseSchema } from "@/lib/domain/admin/database-input";
import { refuse } from "@/lib/domain/failure/failure";
import type { Topic } from "@/lib/domain/wire/topics";
import { createDatabase as create } from "@/lib/server/admin/databases/create-database";
import * as databases from "@/lib/server/admin/databases/manage-databases";
import { killQuery as kill } from "@/lib/server/admin/monitoring/server-queries";
import * as rights from "@/lib/server/admin/users/change-rights";
import * as users from "@/lib/server/admin/users/change-users";
import { action } from "./support/action";
import { sessionCheck } from "./support/session";

const nameSchema = z.object({ name: z.string() });
/** The rights that changed may be the user's own. */
const RIGHTS: Topic[] = ["users", "structure"];

export const createDatabase = action(newDatabaseSchema, create, RIGHTS);
export const dropDatabase = action(nameSchema, (db, { name }) => databases.dropDatabase(db, name), RIGHTS);
export const turnOnTeamFeatures = action(
  nameSchema,
  (db, { name }) => databases.turnOnTeamFeatures(db, name),
  ["structure"],
);

export const killQuery = action(z.object({ id: z.string() }), (db, { id }) => kill(db, id), ["queries"]);

export const createUser = action(newUserSchema, users.createUser, ["users"]);
export const changeGrant = action(rights.grantChangeSchema, rights.changeGrant, RIGHTS);
export const applyPreset = action(rights.presetSchema, rights.applyPreset, RIGHTS);

export const editUser = action(
  userEditSchema,
  async (db, edit) => {
    if (edit.user === db.user && edit.password !== undefined)
      refuse("forbidden", "Changing your own password needs the current one.", {
        advice: "Use the account menu.",
      });
    await users.editUser(db, edit);
    sessionCheck.forget(edit.user);
  },
  ["users"],
);

export const deleteUser = action(
  z.object({ user: z.string() }),
  async (db, { user }) => {
    await users.deleteUser(db, user);
    sessionCheck.forget(user);
  },
  ["users"],
);
