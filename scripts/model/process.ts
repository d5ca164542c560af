const BUILT_IN = new Set(["zlib", "xor", "rol", "ror"]);

/** A field's `process`: the routine's name, the text of its arguments, and whether the user must supply it. */
export function splitProcess(process: string): { name: string; list: string; isCustom: boolean } {
  const [, name = "", list = ""] = /^\s*([^(\s]*)\s*(?:\((.*)\))?/s.exec(process) ?? [];
  return { name, list: list.trim(), isCustom: !BUILT_IN.has(name) };
}
