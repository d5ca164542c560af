import { searchFor } from "./page-checks.js";

/** Runs a table of queries, each with the ids that may come first (`a|b`, or `-` for no result). */
export async function searchMisses(page, table) {
  const rows = table.trim().split("\n").slice(1);
  const misses = [];
  for (const [query, wanted] of rows.map((row) => row.split("\t"))) {
    const [first = "-"] = await searchFor(page, query);
    if (!wanted.split("|").includes(first)) misses.push(`${query}: ${first}, not ${wanted}`);
  }
  return { total: rows.length, misses };
}
