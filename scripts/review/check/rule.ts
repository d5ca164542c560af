import type { Precompiled } from "../../compiler/bridge/parsed.js";
import type { Problem, Severity } from "../../model/problem.js";
import type { YamlNode } from "../../spec/node.js";
import type { Sample } from "../../spec/samples.js";
import type { Target } from "../../model/target.js";
import type { TypeNode } from "../../spec/outline.js";

/** The spec that a rule looks at. Unless `compiled` is set, its YAML may have any shape. */
export interface Subject {
  file: string;
  root: YamlNode;
  /** The top-level type, then each nested one. */
  types: TypeNode[];
  /** The id of each spec that it imports, and where it does. */
  imports: { id: string; path: string[] }[];
  compiled: Precompiled | undefined;
  targets: Target[];
  repairs: boolean;
  samples: Sample[];
}

/** What a rule has to say about one place. */
export interface Remark {
  path: string[];
  message: string;
  hint: string;
  target?: string;
  /** Where it is not the rule's own. */
  severity?: Severity;
  /** The remark is void if another spec mentions this name, such as `riff::chunk`. */
  unlessMentioned?: string;
  /** What makes it the same problem in another revision, where its place and its message may both vary. */
  topic?: string;
  fix?: Fix;
}

/** An edit that `--fix` may make: a new order for some keys of a map, or a new text for a scalar. */
export type Fix = { path: string[] } & ({ keys: string[] } | { text: string });

export interface Rule {
  /** Configs and comments refer to this, so it never changes. */
  name: string;
  severity: Severity;
  /** Repairs deal with what it finds. Without them the code is invalid, so it is a warning then. */
  isRepaired?: true;
  summary: string;
  /** Absent where the problem is found while specs are read or compiled. */
  check?(subject: Subject): Iterable<Remark> | Promise<Remark[]>;
  /** Picks out the wrong ones among such problems. */
  isMistaken?(problem: Problem, subject: Subject): boolean;
}
