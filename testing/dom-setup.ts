import { cleanup } from "@testing-library/react";
import { afterEach } from "vitest";

// Testing Library sets the flag and unmounts by itself only where the test functions are globals.
Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });
afterEach(() => {
  cleanup();
  localStorage.clear();
  sessionStorage.clear();
});
