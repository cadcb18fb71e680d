export const DICTIONARY_STYLE = `
* { box-sizing: border-box; }
html { color: #1b1c22; background: #fff; font: 14px/1.5 Inter, system-ui, sans-serif; print-color-adjust: exact; }
body { margin: 0; padding: 48px 32px 80px; overflow-wrap: anywhere; }
header, nav, main, figure > label { display: block; max-width: 1000px; margin-inline: auto; }
h1 { margin: 0; font-size: 32px; line-height: 1.2; letter-spacing: -0.02em; }
h2 { margin: 48px 0 12px; font-size: 20px; letter-spacing: -0.01em; }
h3 { display: flex; align-items: center; gap: 8px; margin: 0; font-size: 17px; }
h4, thead th, .kicker { color: #5f616d; font-size: 11px; font-weight: 600; letter-spacing: 0.05em; text-transform: uppercase; }
h4 { margin: 18px 0 4px; }
p, ul { margin: 4px 0; }
ul { padding: 0; list-style: none; }
a { color: #4149c8; text-decoration: none; }
a:hover { text-decoration: underline; }
code, pre { font: 12.5px/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 4px 0; padding: 10px 12px; border-radius: 6px; background: #f5f5f7; white-space: pre-wrap; }
.muted { color: #5f616d; }
.description { max-width: 75ch; white-space: pre-wrap; }
header .description { margin-top: 10px; font-size: 16px; }
.icon { flex: none; width: 20px; height: 20px; }
figure { max-width: 1800px; margin: 24px auto 0; }
figure > label { color: #5f616d; font-size: 12px; text-align: right; }
.diagram { width: fit-content; min-width: min(100%, 1000px); max-width: 100%; margin: 6px auto 0; overflow: auto; border: 1px solid #e3e3e7; border-radius: 10px; }
.diagram > svg { display: block; max-width: 100%; height: auto; margin: auto; }
nav ul { columns: 180px; }
nav li a { display: flex; align-items: center; gap: 6px; padding: 2px 0; break-inside: avoid; }
nav .icon { width: 16px; height: 16px; }
section { margin-top: 16px; padding: 16px 20px; border: 1px solid #e3e3e7; border-radius: 10px; }
table { width: 100%; margin-top: 12px; border-collapse: collapse; table-layout: fixed; }
th, td { padding: 5px 12px 5px 0; border-bottom: 1px solid #e3e3e7; text-align: left; vertical-align: baseline; }
tbody tr:last-child > * { border-bottom: 0; }
thead th:nth-child(1) { width: 24%; }
thead th:nth-child(2) { width: 16%; }
tbody th { font-weight: 400; }
.tag { margin-right: 4px; padding: 1px 6px; border-radius: 4px; background: #ecedfb; color: #353ca8; font-size: 12px; white-space: nowrap; }
@media screen { figure:has(:checked) .diagram > svg { max-width: none; } }
@page { margin: 16mm; }
@page diagram { size: landscape; margin: 10mm; }
@media print {
  html { font-size: 12px; }
  body { padding: 0; }
  figure { page: diagram; margin: 0; }
  figure > label { display: none; }
  .diagram { margin: 0 auto; border: 0; }
  .diagram > svg { max-height: 185mm; }
  h2 { margin-top: 24px; }
  h2, h3, h4 { break-after: avoid; }
  section, tr { break-inside: avoid; }
  a { color: inherit; }
}
`;
