import { formatOf } from "../../model/format.js";
import type { TypeDef } from "../../model/type.js";
import type { Annotations } from "./annotations.js";
import type { Imports } from "./imports.js";
import { block, wrapped } from "./layout.js";
import { LINKS, type Link, type Links } from "./links.js";
import type { Unit } from "./unit.js";

/** What all code in one file shares. */
export interface File {
  unit: Unit;
  links: Links;
  imports: Imports;
  annotations: Annotations;
}

type Local = Link | "index";

/** The body of a constructor, a getter or a method, which knows the variables that its code has used. */
export class Body implements File {
  readonly unit: Unit;
  readonly links: Links;
  readonly imports: Imports;
  readonly annotations: Annotations;
  private readonly used = new Map<Local, number>();

  /** An instance `isLazy`: it runs after the constructor, and so finds its links on the object. */
  constructor(
    file: File,
    readonly owner: TypeDef,
    readonly isLazy: boolean,
    readonly methods: string[][],
  ) {
    ({ unit: this.unit, links: this.links, imports: this.imports, annotations: this.annotations } = file);
  }

  local(name: Local): string {
    this.used.set(name, this.usesOf(name) + 1);
    return name;
  }

  usesOf(name: Local): number {
    return this.used.get(name) ?? 0;
  }

  link(link: Link): string {
    if (link === "root" && this.links.isAlwaysRoot(this.owner)) return "this";
    return this.isLazy ? `this.#${link}` : this.local(link);
  }

  annotationOf(name: Local): string {
    const { parent, path } = this.owner;
    if (name === "io") return this.imports.runtime("Stream", false);
    if (name === "root") return this.imports.definition("types", formatOf(path), false);
    if (name === "parent") return parent ? this.imports.definition("types", parent, false) : "object";
    return name === "index" ? "number" : "boolean";
  }

  /** Adds a private method to the class, and gives its call. It takes the variables that it uses. */
  method(name: string, result: string, write: (body: Body) => string[]): string {
    const inner = new Body(this, this.owner, this.isLazy, this.methods);
    const lines = write(inner);
    const locals = [...LINKS, "index" as const].filter((each) => inner.usesOf(each) > 0);
    const parameters = locals.map((each) => `${each}: ${this.annotationOf(each)}`);
    this.methods.push(block(wrapped(`private ${name}(`, parameters, `): ${result}`), lines));
    return `this.${name}(${locals.map((each) => this.local(each)).join(", ")})`;
  }
}
