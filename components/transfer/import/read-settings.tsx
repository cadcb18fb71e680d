import type { ReactNode } from "react";
import { Field, Options, Select } from "@/components/ui";
import type { Format, ReadOptions } from "@/lib/domain/transfer/mapping";
import type { Preview } from "@/lib/domain/transfer/wizard/preview";

type Labels = [value: string, label: string][];

const FORMAT_LABELS: [Format, string][] = [
  ["csv", "CSV"],
  ["tsv", "TSV"],
  ["json", "JSON"],
  ["jsonl", "JSON Lines"],
  ["xlsx", "Excel"],
  ["edgelist", "Edge list"],
  ["graphml", "GraphML"],
  ["gexf", "GEXF"],
  ["node-link", "Node-link"],
  ["cyjs", "Cytoscape"],
];
const ENCODINGS: Labels = Object.entries({
  "utf-8": "UTF-8",
  "utf-16le": "UTF-16",
  "utf-16be": "UTF-16, big-endian",
  "windows-1252": "Western (1252)",
  "windows-1250": "Central European (1250)",
  "windows-1251": "Cyrillic (1251)",
  "windows-1253": "Greek (1253)",
  "windows-1254": "Turkish (1254)",
  "windows-1255": "Hebrew (1255)",
  "windows-1256": "Arabic (1256)",
  "windows-1257": "Baltic (1257)",
  macintosh: "Mac Roman",
  shift_jis: "Japanese (Shift JIS)",
  gbk: "Chinese (GBK)",
  big5: "Chinese (Big5)",
  "euc-kr": "Korean (EUC-KR)",
});
const SEPARATORS: Labels = [
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Bar"],
  [":", "Colon"],
  [" ", "Space"],
];
const QUOTES: Labels = [
  ['"', "Double"],
  ["none", "None"],
];
const DECIMALS: Labels = [
  [".", "Point: 1.5"],
  [",", "Comma: 1,5"],
];
const HEADER_LINES: Labels = [
  ...Array.from({ length: 30 }, (_, index): Labels[0] => [String(index), `Line ${index + 1}`]),
  ["none", "None"],
];
const HEADER_NAMES: Labels = [
  ["true", "With types"],
  ["false", "Plain"],
];

const quoteName = (quote: string | undefined): string | undefined => (quote === "" ? "none" : quote);

interface SettingProps {
  label: string;
  labels: Labels;
  chosen: string | undefined;
  detected: string | undefined;
  invalid: boolean;
  onChange: (value: string | undefined) => void;
}

function Setting({ label, labels, chosen, detected, invalid, onChange }: SettingProps): ReactNode {
  const found = chosen === undefined && (labels.find(([value]) => value === detected)?.[1] ?? detected);
  return (
    <Field label={label}>
      <Select
        aria-invalid={invalid}
        value={chosen ?? ""}
        onChange={(event) => onChange(event.target.value || undefined)}
      >
        <option value="">{found ? `${found} (detected)` : "Detect"}</option>
        <Options of={labels} />
      </Select>
    </Field>
  );
}

interface ReadSettingsProps {
  read: ReadOptions;
  preview: Preview | undefined;
  /** The setting that a failed preview asks for. */
  faulty: string | undefined;
  onChange: (read: ReadOptions) => void;
}

/** How a file is read: what was detected, and the means to overrule it. */
export function ReadSettings({ read, preview, faulty, onChange }: ReadSettingsProps): ReactNode {
  const format = preview?.options.format ?? read.format ?? "csv";
  const isText = format === "csv" || format === "tsv";
  const setting = (
    name: "format" | "encoding" | "separator" | "decimal" | "sheet",
    label: string,
    labels: Labels,
  ): ReactNode => (
    <Setting
      label={label}
      labels={labels}
      chosen={read[name]}
      detected={
        name === "sheet" && preview?.holds === "graph" && !preview.options.sheet
          ? "All"
          : preview?.options[name]
      }
      invalid={faulty === name}
      onChange={(value) => onChange({ ...read, [name]: value })}
    />
  );
  return (
    <div className="grid grid-cols-[repeat(auto-fill,minmax(10.5rem,1fr))] gap-3">
      {setting("format", "Format", FORMAT_LABELS)}
      {format !== "xlsx" && setting("encoding", "Encoding", ENCODINGS)}
      {(preview?.sheets || read.sheet) &&
        setting(
          "sheet",
          "Sheet",
          (preview?.sheets ?? [read.sheet!]).map((name) => [name, name]),
        )}
      {isText && setting("separator", "Separator", SEPARATORS)}
      {isText && (preview?.options.separator === "\t" || read.quote !== undefined) && (
        <Setting
          label="Quotes"
          labels={QUOTES}
          chosen={quoteName(read.quote)}
          detected={quoteName(preview?.options.quote)}
          invalid={false}
          onChange={(value) => onChange({ ...read, quote: value === "none" ? "" : value })}
        />
      )}
      {(isText || format === "xlsx" || format === "edgelist") && (
        <Setting
          label="Header row"
          labels={HEADER_LINES}
          chosen={read.headers ? "none" : read.skipLines?.toString()}
          detected={preview?.options.headers ? "none" : preview?.options.skipLines?.toString()}
          invalid={false}
          onChange={(value) =>
            onChange({
              ...read,
              headers: value === "none" ? [] : undefined,
              skipLines: value && value !== "none" ? Number(value) : undefined,
            })
          }
        />
      )}
      {(preview?.options.typedHeader || read.typedHeader !== undefined) && (
        <Setting
          label="Header names"
          labels={HEADER_NAMES}
          chosen={read.typedHeader?.toString()}
          detected={preview?.options.typedHeader?.toString()}
          invalid={false}
          onChange={(value) => onChange({ ...read, typedHeader: value ? value === "true" : undefined })}
        />
      )}
      {(isText || format === "xlsx") && setting("decimal", "Decimal sign", DECIMALS)}
    </div>
  );
}
