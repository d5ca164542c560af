import type { PackedParser } from "../../scripts/model/packed.js";

const GZIP_MAGIC = [0x1f, 0x8b];
const packs = new Map<string, Promise<unknown>>();

/** Fetches a file of the site; a 404 page is never taken for it. A compact site's files come unpacked. */
export async function fetchFile(address: string): Promise<Response> {
  const [, pack, name] = /^([^#]*\.json\.gz)#(.*)/.exec(address) ?? [];
  if (pack && name) {
    const { files } = await fetchPacked<PackedParser>(pack);
    const file = files.find((each) => each.name === decodeURIComponent(name));
    if (!file) throw new Error(`${address} does not exist`);
    return new Response(file.text);
  }
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return address.endsWith(".gz") ? gunzip(response) : response;
}

/** The value in a gzipped JSON file, which is fetched once. */
export function fetchPacked<Value>(address: string): Promise<Value> {
  const { href } = new URL(address, location.href);
  if (!packs.has(href)) {
    const value = fetchFile(href).then((response): unknown => response.json());
    packs.set(href, value);
    value.catch(() => packs.delete(href));
  }
  return packs.get(href) as Promise<Value>;
}

/** Some hosts declare such a file as an encoding, and then the browser has unpacked it already. */
async function gunzip(response: Response): Promise<Response> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (GZIP_MAGIC.some((byte, index) => bytes[index] !== byte)) return new Response(bytes);
  return new Response(new Response(bytes).body?.pipeThrough(new DecompressionStream("gzip")));
}
