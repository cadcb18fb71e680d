import type { Metadata } from "next";
import type { ReactNode } from "react";
import { InboxPage } from "@/components/inbox/inbox-page";

export const metadata: Metadata = { title: "Inbox" };

export default function Page(): ReactNode {
  return <InboxPage />;
}
