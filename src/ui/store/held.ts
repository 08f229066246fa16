/** Problems too long for an address, which the tab keeps under a key. */
const IN_MEMORY = 3;
const STORAGE_KEY = 'gbbf.held.v1';
/** Browsers allow about five million characters, and trying with more only costs time. */
const LONGEST_STORED = 5_000_000;

const held = new Map<string, string>();

/** Returns its key. The newest also goes to the tab's storage, where there is room, to outlive a reload. */
export function hold(text: string): string {
  const key = [...held].find(([, other]) => other === text)?.[0] ?? Math.random().toString(36).slice(2);
  held.delete(key);
  held.set(key, text);
  for (const old of [...held.keys()].slice(0, -IN_MEMORY)) held.delete(old);
  try {
    if (text.length <= LONGEST_STORED) sessionStorage.setItem(STORAGE_KEY, `${key}:${text}`);
  } catch {
    // Storage is blocked or full: the problem lasts until the page is closed.
  }
  return key;
}

function storedText(key: string): string | null {
  try {
    const stored = sessionStorage.getItem(STORAGE_KEY);
    return stored?.startsWith(`${key}:`) ? stored.slice(key.length + 1) : null;
  } catch {
    return null;
  }
}

export function heldText(key: string): string {
  const text = held.get(key) ?? storedText(key);
  if (text !== null) return text;
  throw new Error(
    'This problem was too long for the address, and this tab does not hold it. Open its file again under Problem.',
  );
}
