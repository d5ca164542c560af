import path from "node:path";
import type { Collection, Spec } from "../../spec/collection.js";

/** Who imports whom. */
export class ImportGraph {
  private readonly importers = new Map<Spec, Spec[]>();

  constructor(private readonly collection: Collection) {
    for (const spec of collection.byFile.values()) this.importers.set(spec, []);
    for (const spec of collection.specs)
      for (const imported of this.importsOf(spec)) this.importers.get(imported)?.push(spec);
  }

  importsOf(spec: Spec): Spec[] {
    const imported = spec.imports.flatMap(({ file }) => this.collection.byFile.get(file) ?? []);
    return [...new Set(imported)].filter((other) => other !== spec);
  }

  importersOf(spec: Spec): Spec[] {
    return this.importers.get(spec) ?? [];
  }

  /** For a spec that exists to be imported, the specs at the top of its family; otherwise none. */
  entriesOf(spec: Spec, needsHost: (spec: Spec) => boolean): Spec[] {
    const hostsOf = (part: Spec) =>
      this.importersOf(part).filter((host) => needsHost(part) || areKin(host, part));
    const family = new Set([spec]);
    for (const member of family) for (const host of hostsOf(member)) family.add(host);
    const tops = [...family].filter((member) => member !== spec && hostsOf(member).length === 0);
    return hostsOf(spec).length > 0 ? tops : [];
  }
}

/** The part is named after the host, or both lie in a folder of their own below a category's. */
function areKin(host: Spec, part: Spec): boolean {
  const folder = path.posix.dirname(host.file);
  const sharesFolder = folder.includes("/") && part.file.startsWith(`${folder}/`);
  return sharesFolder || (host.id !== null && part.id !== null && part.id.startsWith(`${host.id}_`));
}
