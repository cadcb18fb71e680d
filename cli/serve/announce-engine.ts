import type { Child } from "./child";

export function announceEngine({ url, pid }: Pick<Child, "url" | "pid">): void {
  console.log(`The engine is at ${url} (process ${pid}).`);
}
