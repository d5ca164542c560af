// What `dump` is measured against: the plain generated parser, then JSON written for this one format.
import { openSync, readFileSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { compileFunction } from "node:vm";

const [parser, file, out] = process.argv.slice(2);
const output = openSync(out, "w");
const require = createRequire(import.meta.url);
const exports = {};
compileFunction(readFileSync(parser, "utf8"), ["exports", "require"])(exports, require);

const { Records } = exports;
const { KaitaiStream } = require("kaitai-struct");
const { records } = new Records(new KaitaiStream(readFileSync(file)));

let text = '{"records":[';
records.forEach(({ id, kind, flags, level, time, tag }, index) => {
  const named = { name: Records.Kind[kind]?.toLowerCase() ?? null, value: kind };
  text += (index > 0 ? "," : "") + JSON.stringify({ id, kind: named, flags, level, time, tag });
  if (text.length < 1 << 16) return;
  writeSync(output, text);
  text = "";
});
writeSync(output, `${text}]}\n`);
