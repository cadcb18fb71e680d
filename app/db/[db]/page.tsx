import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Home } from "@/components/shell/home/home";
import { pageParams } from "@/lib/api/support/page-data";

export async function generateMetadata({ params }: { params: Promise<{ db: string }> }): Promise<Metadata> {
  return { title: (await pageParams(params)).db };
}

export default function HomePage(): ReactNode {
  return <Home />;
}
