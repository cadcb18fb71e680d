import type { Metadata } from "next";
import type { ReactNode } from "react";
import { NewGraph } from "@/components/modeller/graph/new-graph";

export const metadata: Metadata = { title: "New graph" };

export default function NewGraphPage(): ReactNode {
  return <NewGraph />;
}
