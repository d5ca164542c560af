// graphviz-wasm's entry keeps one instance for ever, which a crash would ruin and whose heap nothing
// bounds. So its Emscripten module is started here, and the package is pinned to one version.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

interface Pointer {
  ptr: number;
}

interface Emscripten {
  _malloc(bytes: number): number;
  Graphviz: new () => { layout(dot: Pointer, format: Pointer, engine: Pointer): string; lastError(): string };
}

type StartEmscripten = (options: {
  printErr(line: string): void;
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}) => Promise<Emscripten>;

export interface Instance {
  /** Gives the layout as JSON, or throws. */
  layOut(dot: string, maxBytes: number): string;
  /** Whether the last layout was refused memory. */
  isOutOfMemory: boolean;
  /** Puts back the memory of a new instance, if that can be done. */
  reset(): boolean;
}

const PAGE_BYTES = 65536;

let loaded: Promise<{ start: StartEmscripten; module: WebAssembly.Module }> | undefined;

async function load() {
  const entry = pathToFileURL(createRequire(import.meta.url).resolve("graphviz-wasm"));
  const part = async <T>(name: string) =>
    ((await import(new URL(`../graphviz/${name}.js`, entry).href)) as { default: T }).default;
  const module = new WebAssembly.Module(Buffer.from(await part<string>("graphviz"), "base64"));
  return { start: await part<StartEmscripten>("wrapper"), module };
}

/** A new instance of Graphviz. */
export async function startInstance(): Promise<Instance> {
  const { start, module } = await (loaded ??= load());
  let exported: WebAssembly.ExportValue[] = [];
  const emscripten = await start({
    printErr: () => undefined,
    instantiateWasm(imports, done) {
      const wasm = new WebAssembly.Instance(module, imports);
      exported = Object.values(wasm.exports);
      done(wasm);
    },
  });
  const memory = exported.find((value) => value instanceof WebAssembly.Memory);
  if (!memory) throw new Error("graphviz-wasm exports no memory");
  const graphviz = new emscripten.Graphviz();
  const fresh = Buffer.from(memory.buffer.slice(0));
  const grow = memory.grow.bind(memory);

  // Given strings, the bindings would keep a buffer of their own, which a reset would take from under them.
  const store = (text: string): Pointer => {
    const bytes = Buffer.from(`${text}\0`);
    const ptr = emscripten._malloc(bytes.length);
    if (ptr === 0) throw new RangeError("out of memory");
    bytes.copy(Buffer.from(memory.buffer), ptr);
    return { ptr };
  };

  const instance: Instance = {
    isOutOfMemory: false,
    layOut(dot, maxBytes) {
      // A worker's heap limit does not cover WebAssembly memory.
      memory.grow = (pages) => {
        instance.isOutOfMemory = memory.buffer.byteLength + pages * PAGE_BYTES > maxBytes;
        if (instance.isOutOfMemory) throw new RangeError("out of memory");
        return grow(pages);
      };
      const output = graphviz.layout(store(dot), store("json0"), store("dot"));
      if (!output || instance.isOutOfMemory) throw new Error(graphviz.lastError().trim());
      return output;
    },
    reset() {
      if (memory.buffer.byteLength > fresh.length) return false;
      fresh.copy(Buffer.from(memory.buffer));
      return true;
    },
  };
  return instance;
}
