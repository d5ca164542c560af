const MOST_ENTRIES = 50_000;

/** Remembers the results of a function of a text. It starts afresh when it has seen very many. */
export function memoize<T>(find: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let result = known.get(text);
    if (result !== undefined) return result;
    if (known.size >= MOST_ENTRIES) known.clear();
    known.set(text, (result = find(text)));
    return result;
  };
}
