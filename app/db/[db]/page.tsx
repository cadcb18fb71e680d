import type { Metadata } from "next";
import type { ReactNode } from "react";
import { pageParams } from "@/app/_server/page-data";
import { Home } from "@/components/home/home";

export async function generateMetadata({ params }: { params: Promise<{ db: string }> }): Promise<Metadata> {
  return { title: (await pageParams(params)).db };
}

export default function HomePage(): ReactNode {
  return <Home />;
}
