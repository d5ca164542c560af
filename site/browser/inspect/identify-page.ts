import { required } from "../dom.js";
import { onFile, sayOffline } from "./file-input.js";
import type { Identifier } from "./identifier.js";

const root = required(".inspector");
let identifier: Promise<Identifier> | undefined;

onFile(root, (file) => {
  identifier ??= import("./identifier.js").then(({ Identifier }) => new Identifier(root));
  identifier.then(
    (loaded) => loaded.identify(file),
    () => sayOffline(root),
  );
});
