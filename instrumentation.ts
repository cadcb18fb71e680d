export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME === "nodejs") (await import("./app/_server/start-up")).startUp();
}
