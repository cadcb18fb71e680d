/** One value for the whole process. Next bundles a module once for pages and again for routes. */
export function processWide<T>(name: string, create: () => T): T {
  const values = globalThis as unknown as Record<symbol, T | undefined>;
  return (values[Symbol.for(`edgewise.${name}`)] ??= create());
}
