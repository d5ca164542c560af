import { formatOf, type Format } from "../../model/format.js";
import { paragraphs, wrapped } from "./layout.js";
import { claim, extensionsName, joined, moduleOf } from "./names.js";
import { GLOBALS } from "./naming.js";
import type { Unit } from "./unit.js";

/** The one file that every parser needs. No spec's file has a hyphen. */
export const RUNTIME = "ksy-runtime";

interface Import {
  local: string;
  isValue: boolean;
}

/** The names that one file takes from others. Each method gives the name to write. */
export class Imports {
  private readonly byModule = new Map<string, Map<string, Import>>();
  private readonly constants = new Map<string, string>();
  private readonly taken: Set<string>;

  constructor(
    private readonly unit: Unit,
    private readonly format: Format,
  ) {
    const { types, enums } = unit.names;
    const own = [
      ...format.types.map(({ path }) => types[path]),
      ...format.enums.map(({ path }) => enums[path]),
    ];
    this.taken = new Set([...GLOBALS, extensionsName(format.id), ...own.map((named) => named?.name ?? "")]);
  }

  runtime(name: string, isValue = true): string {
    return this.add(RUNTIME, name, isValue, () => name);
  }

  definition(kind: "types" | "enums", path: string, isValue = true): string {
    const name = this.unit.names[kind][path]?.name ?? joined(path);
    if (formatOf(path) === this.format.id) return name;
    return this.add(moduleOf(path), name, isValue, () => claim(this.taken, name, joined(path)));
  }

  extensions(id: string): string {
    const name = extensionsName(id);
    return id === this.format.id ? name : this.add(moduleOf(id), name, false, () => claim(this.taken, name));
  }

  /** Defines a constant below the imports. No type's name has an underscore inside it, so give it one. */
  constant(name: string, code: string): string {
    this.constants.set(name, `const ${name} = ${code};`);
    return name;
  }

  lines(): string[] {
    return paragraphs(this.importLines(), [...this.constants.values()]);
  }

  private importLines(): string[] {
    return [...this.byModule].sort().flatMap(([module, imports]) => {
      const areTypes = [...imports.values()].every(({ isValue }) => !isValue);
      const names = [...imports]
        .sort(([a], [b]) => a.localeCompare(b, "en"))
        .map(
          ([name, { local, isValue }]) =>
            `${isValue || areTypes ? "" : "type "}${name}${local === name ? "" : ` as ${local}`}`,
        );
      return wrapped(`import ${areTypes ? "type " : ""}{ `, names, ` } from "./${module}.js";`);
    });
  }

  private add(module: string, name: string, isValue: boolean, choose: () => string): string {
    const imports = this.byModule.get(module) ?? new Map<string, Import>();
    const known = imports.get(name) ?? { local: choose(), isValue };
    known.isValue ||= isValue;
    this.byModule.set(module, imports.set(name, known));
    return known.local;
  }
}
