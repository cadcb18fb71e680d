"use server";
import { z } from "zod";
import { action } from "@/lib/api/support/action";
import { newDatabaseSchema } from "@/lib/domain/admin/database-input";
import { createDatabase as create } from "@/lib/server/admin/databases/create-database";
import * as databases from "@/lib/server/admin/databases/manage-databases";

const nameSchema = z.object({ name: z.string() });

export const createDatabase = action(newDatabaseSchema, create);

export const dropDatabase = action(nameSchema, (db, { name }) => databases.dropDatabase(db, name));

export const turnOnTeamFeatures = action(nameSchema, (db, { name }) =>
  databases.turnOnTeamFeatures(db, name),
);
