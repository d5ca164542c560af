import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { types } from "node:util";
import { runInNewContext } from "node:vm";
import { messageOf } from "../../errors.js";
import { limits } from "../../limits.js";

interface Engine {
  Graphviz: new () => { layout(dot: string, format: string, engine: string): string; lastError(): string };
}

/** The Emscripten factory of graphviz-wasm. */
type StartEngine = (options: {
  printErr(line: string): void;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}) => Promise<Engine>;

const PAGE_BYTES = 65536;

let loaded: Promise<{ start: StartEngine; module: WebAssembly.Module }> | undefined;

// The package's entry keeps one instance for ever, which a crash would ruin, so its parts are used directly.
async function load() {
  const entry = pathToFileURL(createRequire(import.meta.url).resolve("graphviz-wasm"));
  const part = async <T>(name: string) =>
    ((await import(new URL(`../graphviz/${name}.js`, entry).href)) as { default: T }).default;
  const module = new WebAssembly.Module(Buffer.from(await part<string>("graphviz"), "base64"));
  return { start: await part<StartEngine>("wrapper"), module };
}

/**
 * Gives the layout as JSON. `dot` runs in an instance of its own, so that neither a crash nor the state of the heap carries over to
 * the next graph. Throws, in a user's words, where it fails or passes a limit.
 */
export async function runDot(
  dot: string,
  { seconds = limits.diagramSeconds, megabytes = limits.diagramMegabytes } = {},
): Promise<string> {
  const { start, module } = await (loaded ??= load());
  let isOutOfMemory = false;
  const { Graphviz } = await start({
    printErr: () => undefined,
    instantiateWasm(imports, done) {
      const instance = new WebAssembly.Instance(module, imports);
      // A worker's heap limit does not cover WebAssembly memory.
      for (const memory of Object.values(instance.exports)) {
        if (!(memory instanceof WebAssembly.Memory)) continue;
        const grow = memory.grow.bind(memory);
        memory.grow = (pages) => {
          isOutOfMemory = memory.buffer.byteLength + pages * PAGE_BYTES > megabytes * 2 ** 20;
          if (isOutOfMemory) throw new RangeError("out of memory");
          return grow(pages);
        };
      }
      done(instance);
    },
  });
  const layOut = () => {
    const graphviz = new Graphviz();
    const output = graphviz.layout(dot, "json0", "dot");
    if (!output) throw new Error(graphviz.lastError().trim());
    return output;
  };
  try {
    return withTimeLimit(layOut, seconds);
  } catch (error) {
    let reason = `Graphviz failed: ${messageOf(error)}`;
    if (isOutOfMemory) reason = `its layout needed more than the limit of ${megabytes} MB of memory`;
    // That error belongs to the script's context, so it is no instance of this one's Error.
    if (types.isNativeError(error) && "code" in error && error.code === "ERR_SCRIPT_EXECUTION_TIMEOUT")
      reason = `its layout took longer than the limit of ${seconds} s`;
    throw new Error(reason, { cause: error });
  }
}

/** Node can interrupt a script, and with it all that the script calls, WebAssembly included. */
const withTimeLimit = <T>(work: () => T, seconds: number): T =>
  runInNewContext("work()", { work }, { timeout: Math.ceil(seconds * 1000) }) as T;
