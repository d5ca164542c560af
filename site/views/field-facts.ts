import type { Extent, Field, Repeat, TypeDef, Validation } from "../../scripts/model/type.js";
import { spacedHex } from "../../scripts/text.js";
import { linkedExpression } from "./expression-links.js";
import { asText, bitSize, hex } from "./numbers.js";
import { code, joined, type Phrase } from "./phrase.js";
import type { Reference } from "./reference.js";

/** A labelled line under a field's type. */
export type Fact = [label: string, value: Phrase];
type Linker = (expression: string) => Phrase;

/** Bytes in hex, and as text where they are that. */
function bytesPhrase(digits: string): Phrase {
  const text = asText(digits);
  return digits === "" ? "no bytes" : [code(spacedHex(digits)), text ? [" “", code(text), "”"] : ""];
}

/** All that a spec says about how a field is read, beyond its type. */
export function fieldFacts(field: Field, scope: TypeDef, reference: Reference): Fact[] {
  const linked: Linker = (text) => linkedExpression(text, scope, reference);
  const given = (label: string, text: string | undefined): Fact[] =>
    text === undefined ? [] : [[label, linked(text)]];
  return [
    ...given("Only if", field.condition),
    ...given("Value", field.value),
    ...given("In stream", field.io),
    ...given("At", field.offsetBits === null ? field.pos : undefined),
    ...(field.extent ? extentFacts(field.extent, linked) : []),
    ...(field.repeat ? [repeatFact(field.repeat, field.itemSizeBits, linked)] : []),
    ...allowedFacts(field, linked),
    ...given("Decoded by", field.process),
    ...given("Parent", field.parent),
  ];
}

/** What a field may hold. */
export function allowedFacts({ contents, valid }: Field, linked: Linker): Fact[] {
  if (contents !== undefined) return [["Always", bytesPhrase(contents)]];
  return valid ? validFacts(valid, linked) : [];
}

function validFacts({ eq, min, max, anyOf, inEnum, expr }: Validation, linked: Linker): Fact[] {
  const facts: Fact[] = [];
  if (eq !== undefined) facts.push(["Always", linked(eq)]);
  if (min !== undefined && max !== undefined) facts.push(["Valid", [linked(min), " to ", linked(max)]]);
  else if (min !== undefined) facts.push(["Valid", ["at least ", linked(min)]]);
  else if (max !== undefined) facts.push(["Valid", ["at most ", linked(max)]]);
  if (anyOf) facts.push(["One of", joined(anyOf.map(linked))]);
  if (inEnum) facts.push(["Valid", "only the enum’s members"]);
  if (expr !== undefined) facts.push(["Valid if", linked(expr)]);
  return facts;
}

function extentFacts({ size, fixedBytes, toEnd, terminator, padRight }: Extent, linked: Linker): Fact[] {
  const facts: Fact[] = [];
  if (size !== undefined && fixedBytes === undefined) facts.push(["Size", [linked(size), " bytes"]]);
  if (toEnd) facts.push(["Size", "the rest of the stream"]);
  if (terminator) {
    const isBounded = size !== undefined || toEnd;
    facts.push([
      "Ends at",
      [
        code(terminator.bytes.map(hex).join(" ")),
        terminator.include ? ", which is part of the value" : "",
        terminator.consume ? "" : ", which is left for the next field",
        terminator.required || isBounded ? "" : ", or at the end of the stream",
      ],
    ]);
  }
  if (padRight !== undefined) facts.push(["Padded with", code(hex(padRight))]);
  return facts;
}

function repeatFact(repeat: Repeat, itemSizeBits: number | undefined, linked: Linker): Fact {
  const each = itemSizeBits === undefined ? "" : `, ${bitSize(itemSizeBits)} each`;
  if (repeat.kind === "eos") return ["Repeats", ["to the end of the stream", each]];
  if (repeat.kind === "until") return ["Repeats", ["until ", linked(repeat.condition), each]];
  return ["Repeats", [linked(repeat.count), " times", each]];
}
