import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Activity } from "@/components/history/activity/activity";

export const metadata: Metadata = { title: "Activity" };

export default function ActivityPage(): ReactNode {
  return <Activity />;
}
