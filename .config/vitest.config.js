import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const project = (name, files, timeout) => ({
  test: { name, ...files, testTimeout: timeout, hookTimeout: timeout, expect: { poll: { timeout: 30_000 } } },
});

export default defineConfig({
  root: fileURLToPath(new URL("..", import.meta.url)),
  test: {
    maxWorkers: 2,
    globalSetup: "tests/support/global-setup.js",
    server: { deps: { external: [/\/lib\//] } },
    projects: [
      project("unit", { include: ["tests/**/*.test.js"], exclude: ["tests/corpus/**"] }, 120_000),
      project("corpus", { include: ["tests/corpus/**/*.test.js"] }, 900_000),
    ],
  },
});
