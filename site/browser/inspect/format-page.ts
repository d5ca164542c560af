// All that an overview loads of the inspector until a file is opened.
import { fetchFile, onClick, required } from "../dom.js";
import { onFile, sayOffline } from "./file-input.js";
import type { Inspector } from "./inspector.js";

const root = required(".inspector");
const pages = new Map(JSON.parse(root.dataset.pages ?? "[]") as [id: string, address: string][]);
let inspector: Promise<Inspector> | undefined;

async function withInspector(use: (inspector: Inspector) => Promise<void>): Promise<void> {
  inspector ??= import("./inspector.js").then(({ Inspector }) => new Inspector(root));
  await inspector.then(use, () => sayOffline(root));
}

const open = (inspector: Inspector, file: File) =>
  inspector.open(file, root.dataset.program ?? "", (id) => pages.get(id));

onFile(root, (file) => void withInspector((inspector) => open(inspector, file)));

onClick("[data-sample]", ({ dataset: { sample = "", name = "" } }) => {
  void withInspector((inspector) =>
    inspector.run({ name }, async (_, signal) => {
      const data = await inspector.status.during(
        `Fetching ${name}…`,
        fetchFile(sample).then((response) => response.blob()),
      );
      if (!signal.aborted) await open(inspector, new File([data], name));
    }),
  );
});
