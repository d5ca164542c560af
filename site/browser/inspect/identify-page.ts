import { required } from "../dom.js";
import { onFile, sayOffline, wasOpen } from "./file-input.js";
import type { Identifier } from "./identifier.js";

const root = required(".inspector");
let identifier: Promise<Identifier> | undefined;

function withIdentifier(use: (identifier: Identifier) => Promise<void>): void {
  identifier ??= import("./identifier.js").then(({ Identifier }) => new Identifier(root));
  identifier.then(use, () => sayOffline(root));
}

onFile(root, (file) => withIdentifier((loaded) => loaded.identify(file)));
if (wasOpen())
  withIdentifier(async (loaded) =>
    (await import("./keep-open.js")).resume((kept) => loaded.identify(kept.file, kept)),
  );
