import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ActionsProvider } from "@/components/data/actions-context";
import type { UserActions } from "@/components/users/user-actions";
import { UsersPage } from "@/components/users/users-page";
import { applyPreset, changeGrant, createUser, deleteUser, editUser } from "./actions";

export const metadata: Metadata = { title: "Users" };

export default function Page(): ReactNode {
  return (
    <ActionsProvider<UserActions> actions={{ applyPreset, changeGrant, createUser, deleteUser, editUser }}>
      <UsersPage />
    </ActionsProvider>
  );
}
