import { serveRoute } from "@/lib/api/routes";

export async function POST(
  request: Request,
  context: { params: Promise<{ db: string; route: string[] }> },
): Promise<Response> {
  const { db, route } = await context.params;
  return serveRoute(request, db, route.join("/"));
}
