import { expose } from "comlink";
import { writeJson } from "../../../scripts/inspect/dump/json.js";
import { identify, type Candidate, type Match } from "../../../scripts/inspect/identify.js";
import type { Program } from "../../../scripts/inspect/program.js";
import { Reading } from "../../../scripts/inspect/reading.js";
import { Session, type Action } from "../../../scripts/inspect/tree/session.js";
import { limits } from "../../../scripts/limits.js";

/** A format of the site. `program` is the address of its script. */
export interface SiteFormat extends Candidate {
  slug: string;
  title: string;
  program: string;
}

/** Larger files are exported without indentation, which would multiply their size. */
const PRETTY_BYTES = 1_000_000;

let opened: { reading: Reading; session: Session } | undefined;

function current(): NonNullable<typeof opened> {
  if (!opened) throw new Error("no file is open");
  return opened;
}

const bytesOf = async (file: Blob) => new Uint8Array(await file.arrayBuffer());
const load = async (address: string) =>
  ((await import(/* @vite-ignore */ address)) as { default: Program }).default;

/** All that touches the file's bytes runs here, off the page's thread. */
const api = {
  async open(file: Blob, address: string) {
    const [program, bytes] = await Promise.all([load(address), bytesOf(file)]);
    const options = { seconds: limits.readSeconds, maxValues: limits.browserValues, withRanges: true };
    const reading = new Reading(program, bytes, options);
    opened = { reading, session: new Session(reading) };
    return opened.session.start();
  },
  rows: (from: number, count: number) => current().session.rows(from, count),
  act: (row: number, action: Action) => current().session.act(row, action),
  locate: (source: number, offset: number) => current().session.locate(source, offset),
  showFailure: () => current().session.showFailure(),
  hex: (source: number, from: number, to: number) => current().session.hex(source, from, to),

  exportJson() {
    const { reading } = current();
    const parts: Blob[] = [];
    reading.budget.renew();
    const isPretty = reading.sources.file.bytes.length <= PRETTY_BYTES;
    const outcome = writeJson(reading, (chunk) => parts.push(new Blob([chunk.slice()])), isPretty);
    return { ...outcome, json: new Blob(parts, { type: "application/json" }) };
  },

  async identify(file: File, formats: SiteFormat[]): Promise<Match<SiteFormat>[]> {
    return identify({ name: file.name, bytes: await bytesOf(file) }, formats, ({ program }) => load(program));
  },
};

export type WorkerApi = typeof api;

expose(api);
