/** Whatever the browser keeps between visits goes through here. No call throws. */

/** `damaged`: something is stored, but not what this version wrote. */
export type StorageFault = 'blocked' | 'full' | 'damaged';

export interface Stored<T> {
  /** `value` is null when nothing usable is stored. */
  readonly load: () => { value: T | null; fault: StorageFault | null };
  /** After a fault, what was stored before is still there. */
  readonly save: (value: T) => StorageFault | null;
}

/**
 * A JSON value under the key `gbbf.NAME.vVERSION`. A new shape takes a new version, so that releases never
 * misread each other's data. `accepts` checks the shape. Every copy of the app on an origin shares the value,
 * unless `ofThisCopy` is set: then a copy adds its folder to the key, and reads the bare key, which earlier releases
 * wrote, until it has a value of its own.
 */
export function stored<T>(
  name: string,
  version: number,
  accepts: (data: unknown) => data is T,
  { ofThisCopy = false } = {},
): Stored<T> {
  const bareKey = `gbbf.${name}.v${version}`;
  const key = ofThisCopy ? bareKey + (location.pathname.replace(/\/[^/]*$/, '') || '/') : bareKey;

  function decode(text: string): T | null {
    try {
      const data: unknown = JSON.parse(text);
      return accepts(data) ? data : null;
    } catch {
      return null;
    }
  }

  return {
    load() {
      let text: string | null;
      try {
        text = localStorage.getItem(key) ?? localStorage.getItem(bareKey);
      } catch {
        return { value: null, fault: 'blocked' };
      }
      if (text === null) return { value: null, fault: null };
      const value = decode(text);
      // The next save overwrites the key, and someone may yet rescue their work from a copy.
      if (value === null) write(`${key}.damaged`, text);
      return { value, fault: value === null ? 'damaged' : null };
    },
    save: (value) => write(key, JSON.stringify(value)),
  };
}

function write(key: string, text: string): StorageFault | null {
  try {
    localStorage.setItem(key, text);
    return null;
  } catch (error) {
    return error instanceof DOMException && /quota/i.test(error.name) ? 'full' : 'blocked';
  }
}
