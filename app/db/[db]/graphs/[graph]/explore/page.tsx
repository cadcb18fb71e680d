import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ExplorerPage } from "@/components/explorer/explorer-page";
import { pageParams } from "@/lib/api/support/page-data";

interface PageProps {
  params: Promise<{ db: string; graph: string }>;
}

export async function generateMetadata({ params }: PageProps): Promise<Metadata> {
  return { title: `Explore ${(await pageParams(params)).graph}` };
}

export default async function ExplorePage({ params }: PageProps): Promise<ReactNode> {
  return <ExplorerPage name={(await pageParams(params)).graph} />;
}
