import { expect, test } from "vitest";
import { rootOfTestEngine } from "@/testing/engine-client";

const root = rootOfTestEngine();

async function metrics() {
  const text: string = await root.ok("GET", "/_admin/metrics");
  const samples = text.split("\n").filter((line) => line && !line.startsWith("#"));
  for (const line of samples) expect(line).toMatch(/^arangodb_\w+\{role="SINGLE"(,le="[^"]+")?\} [\d.e+-]+$/);
  return (name: string) =>
    Number(samples.findLast((line) => line.startsWith(`arangodb_${name}{`))?.split(" ")[1]);
}

test("the figures follow the work that is done", async () => {
  const before = await metrics();
  await root.ok("POST", "/_api/database", { name: "more" });
  await root.send("POST", "/_api/document/none", "x".repeat(5000));
  const after = await metrics();
  const growth = (name: string) => after(name) - before(name);
  expect(growth("http_request_statistics_total_requests_total")).toBe(3);
  expect(growth("http_request_statistics_http_post_requests_total")).toBe(2);
  expect(growth("client_connection_statistics_total_time_bucket")).toBe(3);
  expect(growth("client_connection_statistics_bytes_received_sum")).toBe(5015);
  expect(growth("metadata_number_of_databases")).toBe(1);
  expect(growth("process_statistics_user_time")).toBeGreaterThanOrEqual(0);
  expect(after("client_connection_statistics_client_connections")).toBeGreaterThan(0);
  expect(after("process_statistics_resident_set_size")).toBeGreaterThan(2 ** 20);
});
