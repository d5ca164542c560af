import { expect, test } from "vitest";
import { compilerOf } from "../support/parsers.js";
import { spec } from "../support/specs.js";

const FIELDS = `  endian: le
seq:
  - {id: a, type: u1}
  - {id: s, type: s4}
  - {id: d, type: u8}
  - {id: e, type: u1, if: a > 0}
`;
const TYPES = "\ntypes: {t: {seq: [{id: x, type: u1}]}, u: {}}";
const compilerFor = (body) => compilerOf({ "main.ksy": spec("main", FIELDS + body) });
const valued = (value) => `instances: {v: {value: '${value}'}}`;
const switched = (cases, more = "") => `  - {id: f, type: {switch-on: a, cases: {${cases}}}${more}}`;

test.each([
  [valued("~a"), "!(*self.a() as i32)"],
  [valued("a + 200"), "(*self.a() as i32) + 200_i32"],
  [valued("s / 2"), "i32::div_euclid(*self.s(), 2_i32)"],
  [valued("d - 1"), "v: RefCell<i128>"],
  [valued("a > 0 ? a : s"), "{ (*self.a() as i32) } else { *self.s() }"],
  [valued("e == 0"), "self._has_e.get() && "],
  [valued("(s > 0 ? e : 1) == 0"), "{ self._has_e.get() } else { true }"],
  [
    "  - {id: f, type: t(e)}\ntypes: {t: {params: [{id: p, type: u1}], instances: {v: {value: p == 0}}}}",
    "t._lacks_p.set(!self_rc._has_e.get())",
  ],
  [valued("_io.pos"), "let _io = &*_shared_io;"],
  [valued("[300, 2][a - 1]"), "ksy_item(&vec![300, 2], "],
  ["instances: {v: {pos: 0, type: u1}}", "_io.seek(_pos)?;\n        self.f_v.set(true);"],
  [`instances: {v: {pos: 0, type: t}}${TYPES}`, "self.f_v.set(true);"],
  [
    "  - {id: f, type: u1, enum: k, valid: {in-enum: true}}\nenums: {k: {1: one}}",
    "ValidationKind::NotInEnum",
  ],
  ["  - {id: f, size: 1, type: str, encoding: IBM437}", "fn ksy_ibm437("],
  ["  - {id: f, size: f.size + 1, repeat: eos}", "self_rc.f.borrow_mut().push(t);"],
  [switched("1: s1, 2: u4"), "pub fn f(&self) -> i64"],
  [switched("1: u1, 2: u2", ", repeat: until, repeat-until: _ == 0"), "let _tmpa = _t_f.last().ok_or("],
  [`${switched("1: t, 2: u")}\n${valued("f")}${TYPES}`, "v: RefCell<Option<Rc<dyn std::any::Any>>>"],
])("Rust repairs %j", (body, code) => {
  const generate = compilerFor(body);
  expect(generate("rust", false).code ?? "").not.toContain(code);
  expect(generate("rust").code).toContain(code);
  expect(generate("rust").repairs).not.toEqual([]);
});

test.each([
  "  - {id: f, size: s & 0xff, if: e == 1}",
  "  - {id: f, size: _io.size, if: not _io.eof}",
  "  - {id: f, type: strz, encoding: UTF-8, repeat: eos, valid: {any-of: ['\"a\"']}}",
  `${switched("1: t, 2: u")}\n  - {id: g, size: f.as<t>.x}${TYPES}`,
])("Rust keeps the official code of %j", (body) => {
  const generate = compilerFor(body);
  expect(generate("rust")).toMatchObject({ code: generate("rust", false).code, repairs: [] });
});

test("Rust tells an imported member that is absent from zero, by its condition", () => {
  const generate = compilerOf({
    "main.ksy": spec("main", `  imports: [guest]\nseq: [{id: g, type: guest}]\n${valued("g.e == 0")}`),
    "guest.ksy": spec("guest", FIELDS),
  });
  expect(generate("rust").code).toContain("((*self.g().a() as u8) > (0 as u8)) && ");
});
