import path from "node:path";
import type { Project } from "./project.js";

const SPEC = `meta:
  id: greetings
  title: Greetings, a format to start from
  file-extension: greet
  license: CC0-1.0
  endian: le
doc: |
  A list of short messages. Change this spec while \`ksy-gallery dev\` runs, and its page follows.
seq:
  - id: magic
    contents: GRT1
  - id: num_messages
    type: u2
  - id: messages
    type: message
    repeat: expr
    repeat-expr: num_messages
types:
  message:
    seq:
      - id: language
        type: u1
        enum: language
      - id: len_text
        type: u1
      - id: text
        size: len_text
        type: str
        encoding: UTF-8
enums:
  language:
    1: english
    2: spanish
`;

const message = (language: number, text: string) => [language, Buffer.byteLength(text), ...Buffer.from(text)];
const SAMPLE = [...Buffer.from("GRT1"), 2, 0, ...message(1, "Hello, world"), ...message(2, "¡Hola, mundo!")];

/** For a project with no specs: a small spec and its sample, by their paths, and the samples folder. */
export function starterFor({ dir, samples = "samples" }: Project) {
  const files = new Map<string, () => string | Buffer>([
    [path.posix.join(dir, "greetings.ksy"), () => SPEC],
    [path.posix.join(samples, "greetings/hello.greet"), () => Buffer.from(SAMPLE)],
  ]);
  return { files, samples };
}
