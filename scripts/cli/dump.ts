import type { Command } from "commander";

export function addDump(program: Command): void {
  void program;
}
