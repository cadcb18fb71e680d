import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ImportWizard } from "@/components/transfer/import/import-wizard";

export const metadata: Metadata = { title: "Import and export" };

export default function ImportPage(): ReactNode {
  return <ImportWizard />;
}
