import { expect, test } from "vitest";
import { compilerOf } from "../support/parsers.js";
import { spec } from "../support/specs.js";

const FIELDS =
  "  endian: le\nseq:\n  - {id: a, type: u1}\n  - {id: s, type: s4}\n  - {id: e, type: u1, if: a > 0}\n";
const compilerFor = (body) => compilerOf({ "main.ksy": spec("main", FIELDS + body) });
const valued = (value) => `instances: {v: {value: '${value}'}}`;

test.each([
  ["  - {id: f, contents: AB}", "die 'ValidationNotEqualError: main.f is not valid"],
  ["  - {id: f, type: t(a)}\ntypes: {t: {params: [{id: p, type: u1}]}}", "$self->{p} = $_[4];"],
  ["  - {id: f, size: 1, process: my.codec(a)}", "My::Codec->new($self->a())->decode($self->{_raw_f})"],
  [valued("s / 2"), "_divide($self->s(), 2)"],
  [valued("s | a"), "_or($self->s(), $self->a())"],
  [valued("e == 0"), "defined($self->e()) && $self->e() == 0"],
  [
    "  - {id: f, type: t(e)}\ntypes: {t: {params: [{id: p, type: u1}], instances: {v: {value: p != 0}}}}",
    "!defined($self->p()) || $self->p() != 0",
  ],
  [valued("_io.pos"), "if (defined $self->{v})"],
  ["instances: {v: {pos: s, type: u1}}", "->seek($self->s()) or die"],
])("Perl repairs %j", (body, code) => {
  expect(compilerFor(body)("perl").code).toContain(code);
});

test.each(["a / 2 + s * a", "s % a", "s & 0xff", "a << 8 | a"])(
  "Perl keeps the official code of %s",
  (value) => {
    const generate = compilerFor(valued(value));
    expect(generate("perl").code).toBe(generate("perl", false).code);
  },
);

test("Perl refuses a routine that would open a file", () => {
  expect(compilerFor(`  - {id: f, size: 1, process: 'file_handle(">x")'}`)("perl").problem.message).toContain(
    "belongs to the language",
  );
});
