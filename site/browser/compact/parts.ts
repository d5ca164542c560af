import { packedFiles, type PackedParts } from "../../../scripts/model/packed.js";
import { fetchPacked } from "../files.js";

/** Puts the large parts of the reference at `address` in the places that `page` keeps for them. */
export async function unpackParts(page: Document, address: string): Promise<void> {
  const places = [...page.querySelectorAll<HTMLElement>("[data-packed]")];
  if (places.length === 0) return;
  const parts = await fetchPacked<PackedParts>(address.replace(/[^/]*$/, packedFiles.reference));
  for (const place of places) place.outerHTML = parts[place.dataset.packed ?? ""] ?? "";
}
