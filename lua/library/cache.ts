const MAX_ENTRIES = 512;
const MAX_KEY_LENGTH = 1024;

/** Remembers what `make` gives for short strings. It starts afresh when full, so that its memory is bounded. */
export function cached<T>(make: (key: string) => T): (key: string) => T {
  const entries = new Map<string, T>();
  return (key) => {
    let value = entries.get(key);
    if (value === undefined) {
      value = make(key);
      if (entries.size >= MAX_ENTRIES) entries.clear();
      if (key.length <= MAX_KEY_LENGTH) entries.set(key, value);
    }
    return value;
  };
}
