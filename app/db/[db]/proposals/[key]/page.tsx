import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReviewPage } from "@/components/proposals/review-page";
import { pageParams } from "@/lib/api/support/page-data";

export const metadata: Metadata = { title: "Proposal" };

export default async function Page({ params }: { params: Promise<{ key: string }> }): Promise<ReactNode> {
  const { key } = await pageParams(params);
  return <ReviewPage key={key} proposal={key} />;
}
