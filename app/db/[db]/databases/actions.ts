"use server";
import { z } from "zod";
import { action } from "@/app/_server/action";
import { createDatabase as create } from "@/lib/databases/create-database";
import { newDatabaseSchema } from "@/lib/databases/database-input";
import * as databases from "@/lib/databases/manage-databases";

const nameSchema = z.object({ name: z.string() });

export const createDatabase = action(newDatabaseSchema, create);

export const dropDatabase = action(nameSchema, (db, { name }) => databases.dropDatabase(db, name));

export const turnOnTeamFeatures = action(nameSchema, (db, { name }) =>
  databases.turnOnTeamFeatures(db, name),
);
