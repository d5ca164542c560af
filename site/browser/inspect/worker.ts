import { expose } from "comlink";
import { BYTES_ONLY } from "../../../scripts/inspect/bytes-only.js";
import { writeJson } from "../../../scripts/inspect/dump/json.js";
import { identify, type Candidate, type Match } from "../../../scripts/inspect/identify.js";
import { parseParams } from "../../../scripts/inspect/params.js";
import type { Program } from "../../../scripts/inspect/program.js";
import { Reading } from "../../../scripts/inspect/reading.js";
import { search } from "../../../scripts/inspect/tree/search.js";
import { describeNode } from "../../../scripts/inspect/tree/selection.js";
import { Session, type Action } from "../../../scripts/inspect/tree/session.js";
import type { FindMode, Span, TreeState } from "../../../scripts/inspect/tree/view-model.js";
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
  /** Without a program's address, the file is only bytes. */
  async open(
    file: Blob,
    address: string | undefined,
    typed: [id: string, text: string][],
    state?: TreeState,
  ) {
    const [program, bytes] = await Promise.all([address ? load(address) : BYTES_ONLY, bytesOf(file)]);
    const params = parseParams(program.schema.params, new Map(typed));
    const options = { seconds: limits.readSeconds, maxValues: limits.browserValues, withRanges: true };
    const reading = new Reading(program, bytes, { ...options, params });
    const session = new Session(reading);
    opened = { reading, session };
    return {
      failure: describeNode(session.root).failure,
      selection: state ? session.resume(state) : session.start(),
    };
  },
  rows: (from: number, count: number) => current().session.rows(from, count),
  act: (row: number, action: Action) => current().session.act(row, action),
  locate: (source: number, offset: number) => current().session.locate(source, offset),
  showFailure: () => current().session.showFailure(),
  hex: (source: number, from: number, to: number) => current().session.hex(source, from, to),
  state: () => current().session.state,
  find: (mode: FindMode, text: string, at: { source: number; offset: number }) =>
    search(current().session, mode, text, at),
  /** A blob crosses to the page without a copy. */
  slice: ({ source, start, end }: Span) =>
    new Blob([current().session.source(source).bytes.slice(start, end)]),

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
