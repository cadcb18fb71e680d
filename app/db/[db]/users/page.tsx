import type { Metadata } from "next";
import type { ReactNode } from "react";
import { UsersPage } from "@/components/admin/users/users-page";

export const metadata: Metadata = { title: "Users" };

export default function Page(): ReactNode {
  return <UsersPage />;
}
