import { spawnSync } from "node:child_process";
import path from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { precompile } from "../../scripts/compiler/precompile.ts";
import { skeleton } from "../../scripts/content/diagram/layout.ts";
import { linksOf } from "../../scripts/content/diagram/links.ts";
import { tablesOf } from "../../scripts/content/diagram/tables.ts";
import { loadCollection, unitOf } from "../../scripts/spec/collection.ts";
import { dotOf, layoutFaults } from "../support/diagrams.js";
import { corpus } from "../support/project.js";

/** graphviz-wasm keeps its warnings to itself, so they are read from the system's `dot`. */
const systemDot = (input) =>
  spawnSync("dot", ["-Tplain"], { input, stdio: ["pipe", "ignore", "pipe"], encoding: "utf8" });

describe.skipIf(!corpus).each(["formats", "language/specs", "large"])(
  "diagrams of %s (needs KSY_CORPUS)",
  (folder) => {
    let specs;
    beforeAll(() => {
      const dir = path.join(corpus, folder);
      const importPaths = folder === "language/specs" ? [path.join(dir, "ks_path")] : [];
      const collection = loadCollection({ dir, importPaths });
      specs = [...collection.byFile.values()].flatMap(
        (spec) => precompile(unitOf(collection, spec)).compiled ?? [],
      );
      expect(specs.length).toBeGreaterThan(0.9 * collection.byFile.size);
    });

    test("every arrow joins its two rows", async () => {
      const faults = [];
      for (const compiled of specs) faults.push(...(await layoutFaults(compiled)));
      expect(faults).toEqual([]);
    });

    test.skipIf(systemDot("").error || folder === "large")(
      "`dot` takes the Graphviz target quietly (needs dot)",
      () => {
        const input = specs.map(dotOf).join("\n");
        expect(
          spawnSync("dot", ["-Tcanon"], { input, stdio: ["pipe", "ignore", "pipe"], encoding: "utf8" }),
        ).toMatchObject({ status: 0, stderr: "" });
      },
    );

    test.skipIf(systemDot("").error)("Graphviz has no warning (needs dot)", () => {
      const graphs = specs.map((compiled) => {
        const tables = tablesOf(compiled.formats[0]);
        return skeleton(
          tables,
          linksOf(tables, dotOf(compiled)).filter(({ from, to }) => from.table !== to.table),
        );
      });
      expect(systemDot(graphs.join("\n"))).toMatchObject({ status: 0, stderr: "" });
      expect(systemDot(graphs.join("\n").replace(":r0:w", ":none:w")).stderr).toContain(
        "port none unrecognized",
      );
    });
  },
);
