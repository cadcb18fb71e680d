import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ProposalsPage } from "@/components/proposals/proposals-page";

export const metadata: Metadata = { title: "Proposals" };

export default function Page(): ReactNode {
  return <ProposalsPage />;
}
