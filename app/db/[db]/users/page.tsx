import type { Metadata } from "next";
import type { ReactNode } from "react";
import type { UserActions } from "@/components/admin/users/user-actions";
import { UsersPage } from "@/components/admin/users/users-page";
import { ActionsProvider } from "@/components/ui/client/actions-context";
import { applyPreset, changeGrant, createUser, deleteUser, editUser } from "./actions";

export const metadata: Metadata = { title: "Users" };

export default function Page(): ReactNode {
  return (
    <ActionsProvider<UserActions> actions={{ applyPreset, changeGrant, createUser, deleteUser, editUser }}>
      <UsersPage />
    </ActionsProvider>
  );
}
