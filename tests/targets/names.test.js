import { describe, expect, test } from "vitest";
import { targetIds } from "../../scripts/targets/index.ts";
import { clashSpecs, formatSpecs, keywordSpecs, WORDS } from "../support/hostile-specs.js";
import { compilerOf, parseWith } from "../support/parsers.js";
import { spec } from "../support/specs.js";

const counting = Array.from({ length: 255 }, (_, index) => index + 1);
const fields = (...ids) => `seq:\n${ids.map((id) => `  - {id: ${id}, type: u1}\n`).join("")}`;

describe("reserved words", () => {
  test.each(Object.keys(keywordSpecs))("%s reads the right values in JavaScript", (file) => {
    const id = file.replace(".ksy", "");
    const parser = compilerOf(keywordSpecs, id)("javascript");
    const data = parseWith(parser, counting);
    const readers = Object.entries(parser.names.types[id].members).filter(([name]) =>
      name.startsWith("got_"),
    );
    expect(readers.length).toBeGreaterThan(150);
    for (const [name, accessor] of readers)
      expect(data[accessor], name).toBe(WORDS.indexOf(name.slice(4)) + 1);
  });

  test.each([
    ["python", "class", "class_", "self.class_ + 1"],
    ["java", "final", "final_", "final_() + 1"],
    ["cpp_stl_11", "union", "union_", "union_() + 1"],
    ["lua", "end", "end_", "self.end_ + 1"],
    ["rust", "type", "r#type", "self.r#type()"],
    ["rust", "self", "self_", "self.self_()"],
    ["go", "read", "Read_", "int(this.Read_) + 1"],
    ["csharp", "main", "Main_", "Main_ + 1"],
    ["perl", "new", "new_", "$self->new_() + 1"],
    ["php", "from_file", "fromFile_", "$this->fromFile_() + 1"],
    ["nim", "parent", "parentX", "int(this.parentX) + 1"],
    ["ruby", "end", "end", "self.end + 1"],
    ["construct", "class", "class", "this['class'] + 1"],
  ])("%s calls the field %s %s", (target, id, accessor, use) => {
    const parser = compilerOf({
      "main.ksy": spec("main", `${fields(id)}instances: {next_one: {value: ${id} + 1}}`),
    })(target);
    expect(parser.names.types.main.members[id]).toBe(accessor);
    expect(parser.code).toContain(use);
    expect(parser.repairs).toContainEqual({
      format: "main",
      kind: "reserved-name",
      message: expect.stringContaining(`\`${id}\``),
    });
  });

  test("a Go instance keeps its method, and only its private field is escaped", () => {
    const { code } = compilerOf({ "main.ksy": spec("main", "instances: {type: {value: 1}}") })("go");
    expect(code).toContain("\ttype_ int8\n");
    expect(code).toContain("func (this *Main) Type()");
  });

  test("only the member that is reserved changes, not a namesake or a built-in", () => {
    const body = `${fields("io")}instances: {a: {value: _io.size + io}}\ntypes: {t: {params: [{id: io, type: u1}]}}`;
    const { code } = compilerOf({ "main.ksy": spec("main", body) })("lua");
    expect(code).toContain("self._io:size() + self.io\n");
    expect(code).toContain("function Main.T:_init(io_, io, parent, root)");
  });

  test("an imported file is the same as that format's own", () => {
    const [importer, imported] = ["as_imported", "as_fields"].map((id) => compilerOf(keywordSpecs, id));
    for (const target of ["python", "go", "rust"])
      expect(importer(target).imports[0].files).toEqual(imported(target).files);
  });

  test("a top-level id renames the file and its importers' imports", () => {
    const generate = compilerOf(formatSpecs);
    const names = (target) => generate(target).imports.map(({ files }) => files[0].name);
    expect(names("python")).toEqual(expect.arrayContaining(["class_.py", "enum_.py", "file.py"]));
    expect(generate("python").code).toContain("class_.Class(self._io)");
    expect(names("go")).toEqual(expect.arrayContaining(["for_linux_.go", "unit_test_.go", "type.go"]));
    expect(names("php")).toEqual(expect.arrayContaining(["Error_.php", "Match_.php", "File.php"]));
    expect(parseWith(generate("javascript"), counting).ofObject.value).toBe(10);
  });

  test("a type named like a library class is renamed only where the code needs that class", () => {
    const named = (extra) =>
      compilerOf({
        "main.ksy": spec("main", `seq: [{id: a, type: list${extra}}]\ntypes: {list: {doc: List}}`),
      })("java");
    expect(named("").repairs).toEqual([]);
    expect(named(", repeat: eos").code).toContain("List<List_> a()");
  });
});

describe("clashes", () => {
  const generate = compilerOf(clashSpecs);

  test.each(targetIds.filter((id) => id !== "graphviz"))("no two members share a name in %s", (target) => {
    const { names, code } = generate(target);
    const accessors = Object.values(names.types.clashes.members);
    expect(new Set(accessors).size).toBe(accessors.length);
    for (const accessor of accessors) expect(code).toContain(accessor);
  });

  test("a new name takes no name of the author's", () => {
    expect(generate("python").names.types.clashes.members).toMatchObject({
      class: "class___",
      class_: "class_",
      class__: "class__",
    });
  });

  test("a C# member gives way to a sibling type, a sibling enum and its own class", () => {
    const { types } = generate("csharp").names;
    expect(types.clashes.members).toMatchObject({ header: "Header_", mode: "Mode_", clashes: "Clashes_" });
    expect(types["clashes::header"].name).toBe("Header");
  });

  test("each renamed member keeps its own value", () => {
    expect(parseWith(generate("javascript"), counting).sum).toBe(1 + 4 + 9 + 16 + 25 + 11 + 13);
  });

  test("repairs leave nothing behind in the official output", () => {
    const fresh = compilerOf(clashSpecs);
    for (const target of targetIds) {
      generate(target);
      expect(generate(target, false), target).toEqual(fresh(target, false));
    }
    expect(fresh("python", false).code).toContain("self.class = ");
  });
});
