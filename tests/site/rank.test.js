import { expect, test } from "vitest";
import { rankFormats } from "../../site/browser/search/rank.ts";

const format = (id, more) => ({
  id,
  title: id,
  extensions: [],
  mime: [],
  signature: [],
  marks: [],
  ...more,
});
const at = (offset, ...values) => ({ offset, values });
const formats = [
  format("pic_tools", { title: "Tools for pic files", extensions: ["dat", "pic"] }),
  format("picture", { extensions: ["pic"], mime: ["image/pic"], signature: [at(0, "89504943")] }),
  format("pic", {}),
  format("chunks", { signature: [at(0, "52494646")] }),
  format("sound", { signature: [at(0, "52494646"), at(8, "57415645")] }),
  format("tape", { extensions: ["tar.gz"], signature: [at(257, "7573746172")] }),
  format("squeezed", { extensions: ["gz"] }),
];

test.each([
  ["pic", ["pic", "picture", "pic_tools"]],
  [".PIC", ["picture", "pic_tools"]],
  ["holiday.tar.gz", ["tape", "squeezed"]],
  ["image/pic", ["picture"]],
  ["89 50 49 43", ["picture"]],
  ["0x8950", ["picture"]],
  ["\\x89\\x50\\x49\\x43\\x00\\x01", ["picture"]],
  ["52 49 46 46 00 00 00 00 57 41 56 45", ["sound", "chunks"]],
  ["52 49 46 46 00 00 00 00 41 56 49 20", ["chunks"]],
  ["75 73 74 61 72", ["tape"]],
  ["?!", []],
])("%s", (query, ids) => {
  expect(rankFormats(formats, query).map((match) => match.format.id)).toEqual(ids);
});
