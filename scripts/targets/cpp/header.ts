/** A class of a header, with its lines taken to the left margin. */
interface Class {
  name: string;
  /** Its comment, before it. */
  doc: string[];
  /** The declarations of its nested classes and enums. */
  names: string[];
  body: string[];
  inner: Class[];
}

const START = /^ *class (\S+) : public kaitai::kstruct \{$/;
const isComment = (line: string) => /^ *(?:\/\*\*| \*)/.test(line);

/** Takes the blank lines and the comment from the end of `lines`. */
const takeDoc = (lines: string[]) =>
  lines.splice(lines.findLastIndex((line) => line !== "" && !isComment(line)) + 1);

/** Reads a class whose first line has just been taken from `rest`, which is in reverse order. */
function readClass(name: string, doc: string[], rest: string[], depth: number): Class {
  const found: Class = { name, doc, names: [], body: [], inner: [] };
  const next = () => (rest.pop() ?? "").slice(4 * depth);
  for (let line = next(); line !== "};" && rest.length > 0; line = next()) {
    const inner = START.exec(line)?.[1];
    if (inner)
      found.inner.push(
        readClass(
          inner,
          takeDoc(found.body).map((each) => each.slice(4)),
          rest,
          depth + 1,
        ),
      );
    else if (/^ {4}class \S+;$/.test(line)) found.names.push(line);
    else if (line.startsWith("    enum ")) {
      found.body.pop();
      found.names.push(line);
      while (found.names.at(-1) !== "    };") found.names.push(next());
    } else found.body.push(line);
  }
  return found;
}

function skeletonOf({ name, names, inner }: Class): string[] {
  const nested = inner.flatMap(skeletonOf).map((line) => `    ${line}`);
  return names.length > 0 ? [`struct ${name}_names {`, ...names, ...nested, "};"] : [];
}

function definitionsOf(
  { name, doc, names, body, inner }: Class,
  scope: string,
  qualify: (line: string) => string,
): string[] {
  const base = names.length > 0 ? `, public ${scope}${name}_names` : "";
  return [
    ...doc,
    `class ${scope}${name} : public kaitai::kstruct${base} {`,
    ...body.map((line) => (isComment(line) ? line : qualify(line))),
    "};",
    ...inner.flatMap((each) => definitionsOf(each, `${scope}${name}_names::`, qualify)),
  ];
}

const namesIn = ({ name, inner }: Class): string[] => [name, ...inner.flatMap(namesIn)];

/**
 * C++ cannot declare what is inside a class without defining that class. This moves the nested classes and enums
 * of each `x_t` to an empty base `x_t_names`, and puts those first. Code outside still writes `x_t::y_t`.
 * `isAlike` says whether the header of an imported class has this form too.
 */
export function withNamesFirst(header: string, isAlike: (name: string) => boolean): string {
  const lines = header.split("\n");
  const start = lines.findIndex((line) => START.test(line));
  const [before, rest] = [lines.slice(0, start), lines.slice(start + 1).reverse()];
  const top = readClass(START.exec(lines[start] ?? "")?.[1] ?? "", takeDoc(before), rest, 0);
  const own = new Set(namesIn(top));
  const qualify = (line: string) =>
    line.replace(/([\w!]+)::(?:[\w!]+::)*/g, (scope, first: string) =>
      own.has(first) || isAlike(first) ? scope.replaceAll("::", "_names::") : scope,
    );
  // They come before the includes, which may lead back here.
  const skeleton = ["", "#include <stdint.h>", "", ...skeletonOf(top)];
  const end = before.indexOf(`class ${top.name};`) + 1;
  return [
    ...before.slice(0, end),
    ...skeleton,
    ...before.slice(end),
    ...definitionsOf(top, "", qualify),
    ...rest.reverse(),
  ].join("\n");
}
