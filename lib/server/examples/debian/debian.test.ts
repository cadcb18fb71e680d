import { expect, test } from "vitest";
import { debianExample } from "./debian";

const STATUS = `Package: g++
Version: 4:12
Installed-Size: 14
Depends: libc6:any (>= 2.36),
 cpp | clang (<< 9)
Pre-Depends: libc6
Description: A compiler
 With more words: here.

Package: libc6
Conflicts: g++
`;

test("relations become edges, and packages that are only named become vertices", () => {
  const { documents } = debianExample(STATUS);
  expect(documents.packages).toEqual([
    { _key: "g++", name: "g++", version: "4:12", installedKiB: 14, summary: "A compiler", listed: true },
    { _key: "libc6", name: "libc6", listed: true },
    { _key: "cpp", name: "cpp", listed: false },
    { _key: "clang", name: "clang", listed: false },
  ]);
  expect(documents.depends).toMatchObject([
    { _from: "packages/g++", _to: "packages/libc6", version: ">= 2.36" },
    { _to: "packages/cpp", alternative: 2 },
    { _to: "packages/clang", alternative: 2, version: "<< 9" },
  ]);
  expect(documents.preDepends).toHaveLength(1);
  expect(documents.conflicts).toMatchObject([{ _from: "packages/libc6", _to: "packages/g++" }]);
});

test("another kind of file is refused", () => {
  expect(() => debianExample("a,b\n1,2")).toThrow("Line 1");
  expect(() => debianExample("")).toThrow("lists no package");
});
