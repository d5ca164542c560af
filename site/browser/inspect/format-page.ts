// All that an overview loads of the inspector until a file is opened.
import { fetchFile, onClick, required } from "../dom.js";
import { onFile, sayOffline, wasOpen } from "./file-input.js";
import type { Inspector } from "./inspector.js";
import type { Kept } from "./keep-open.js";

const root = required(".inspector");
const pages = new Map(JSON.parse(root.dataset.pages ?? "[]") as [id: string, address: string][]);
let inspector: Promise<Inspector> | undefined;

async function withInspector(use: (inspector: Inspector) => Promise<void>): Promise<void> {
  inspector ??= import("./inspector.js").then(({ Inspector }) => new Inspector(root));
  await inspector.then(use, () => sayOffline(root));
}

const open = (inspector: Inspector, file: File, place?: Kept["place"]) =>
  inspector.open(file, root.dataset.program, (id) => pages.get(id), place);

onFile(root, (file) => void withInspector((inspector) => open(inspector, file)));

if (wasOpen())
  void withInspector(async (inspector) => {
    await (
      await import("./keep-open.js")
    ).resume(({ file, params, place }) => {
      inspector.params = params;
      return open(inspector, file, place);
    });
  });

onClick("[data-sample]", ({ dataset: { sample = "", name = "", params } }) => {
  void withInspector((inspector) =>
    inspector.run({ name }, async (_, signal) => {
      const data = await inspector.status.during(
        `Fetching ${name}…`,
        fetchFile(sample).then((response) => response.blob()),
      );
      if (signal.aborted) return;
      if (params) inspector.params = JSON.parse(params) as Kept["params"];
      await open(inspector, new File([data], name));
    }),
  );
});
