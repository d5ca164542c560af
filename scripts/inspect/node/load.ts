import { getHeapStatistics } from "node:v8";
import { compileFunction } from "node:vm";
import type { Program } from "../program.js";

/** Loads a script's source in strict mode, as a browser loads the module. */
export function loadProgram(source: string): Program {
  return compileFunction(`"use strict"; return ${source};`)() as Program;
}

/** Stopping short of the heap's limit gives a failure with a place, where running out would give none. */
export function isMemoryLow(): boolean {
  const { used_heap_size: used, heap_size_limit: limit } = getHeapStatistics();
  return used > limit * 0.8;
}
