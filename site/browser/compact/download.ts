import { packedFiles, type PackedParser, type PackedSpecs } from "../../../scripts/model/packed.js";
import { element, onClick } from "../dom.js";
import { fetchFile, fetchPacked } from "../files.js";

const KEEP_BLOB_MS = 60_000;

/** Makes a link to a compressed file download what the full site has at that place. */
export function enableDownloads(): void {
  onClick("a[download]:is([href$='.gz'], [href*='.json.gz#'])", async (target, event) => {
    event.preventDefault();
    const { href, download } = target as HTMLAnchorElement;
    target.parentElement?.querySelector("[role=alert]")?.remove();
    try {
      const content = href.endsWith(".json.gz") ? await bundleOf(href) : await (await fetchFile(href)).blob();
      // Without this type, a browser may add `.txt` to the name.
      const address = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
      element("a", { href: address, download }).click();
      setTimeout(() => URL.revokeObjectURL(address), KEEP_BLOB_MS);
    } catch {
      target.after(element("span", { className: "muted", role: "alert" }, "Could not download"));
    }
  });
}

async function bundleOf(address: string): Promise<Uint8Array<ArrayBuffer>> {
  const [{ zipSync, strToU8 }, { files, extras, folder, sourcePrefix }, specs] = await Promise.all([
    import("fflate"),
    fetchPacked<PackedParser>(address),
    fetchPacked<PackedSpecs>(new URL(`../${packedFiles.specs}`, address).href),
  ]);
  const entries = [
    ...extras.map(({ name, text }) => [name, strToU8(text)] as const),
    ...files.map(({ name, text }) => [sourcePrefix + name, strToU8(text)] as const),
    ...specs.map(({ name, text }) => [name, strToU8(text, true)] as const),
  ];
  return zipSync(Object.fromEntries(entries.map(([name, bytes]) => [`${folder}/${name}`, bytes])));
}
