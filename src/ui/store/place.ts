/** The place on screen, kept in step with the address and the browser's history. */
import { create } from 'zustand';
import { AddressError, formatAddress, HOME, parseAddress, type Place } from './address.ts';

interface Address {
  readonly place: Place;
  /** Why the address names no place. No view is shown then, and `place` is HOME. */
  readonly fault: string | null;
  /** The address is empty, and nothing has been done since. */
  readonly firstVisit: boolean;
}

/** The fragment as it was last read or written here. */
let known = '';

function readAddress(): Address {
  known = location.hash;
  try {
    return { place: parseAddress(known), fault: null, firstVisit: known === '' };
  } catch (error) {
    if (error instanceof AddressError) return { place: HOME, fault: error.message, firstVisit: false };
    throw error;
  }
}

const useAddress = create<Address>(readAddress);

export const usePlace = <T>(select: (place: Place) => T): T => useAddress(({ place }) => select(place));
export const useAddressFault = (): string | null => useAddress(({ fault }) => fault);
export const useFirstVisit = (): boolean => useAddress(({ firstVisit }) => firstVisit);
export const watchPlace = (hear: (place: Place) => void): (() => void) =>
  useAddress.subscribe(({ place }) => hear(place));
export const currentPlace = (): Place => useAddress.getState().place;

// Safari allows 100 changes of the history in 10 seconds, and other browsers 200. A burst of steps is written
// at once; a key that is held down uses up the allowance, and is then written five times a second.
const BURST = 40;
const REFILL_MS = 200;
const RETRY_MS = 1000;
// To write an address with a large problem in it takes longer than a step may, so it waits for a pause,
// which is the longer the more the writing costs.
const LONG_ADDRESS = 20_000;
const PAUSE_MS_A_CHARACTER = 0.01;
let allowance = BURST;
let counted = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

const fragment = (): string => `#${formatAddress(currentPlace())}`;

function stopWaiting(): void {
  clearTimeout(timer);
  timer = undefined;
}

interface Entry {
  readonly method: 'pushState' | 'replaceState';
  readonly hash: string;
}

/** What the browser has refused so far, oldest first. The last is the entry of the place on screen. */
let owed: Entry[] = [];

/** Past its limit a browser either throws or does nothing, so only the address can tell that it was written. */
function isWritten({ method, hash }: Entry): boolean {
  const now = performance.now();
  allowance = Math.min(BURST, allowance + (now - counted) / REFILL_MS) - 1;
  counted = now;
  try {
    history[method](null, '', hash);
  } catch {
    return false;
  }
  if (location.hash !== hash) return false;
  known = hash;
  return true;
}

/** A refused entry is tried again by its own method: a new one written as a replacement would erase the one before. */
function write(method: Entry['method']): void {
  stopWaiting();
  const replaced = method === 'replaceState' ? owed.pop() : undefined;
  owed.push({ method: replaced?.method ?? method, hash: fragment() });
  while (owed.length > 0 && isWritten(owed[0])) owed.shift();
  if (owed.length > 0) timer = setTimeout(replaceEntry, RETRY_MS);
}

/**
 * A link, Back or Forward changes the address at once, but `hashchange` comes in a later task. A timer or a
 * step in between belongs to the entry that was left, and must not write over the new one.
 */
function replaceEntry(): void {
  if (location.hash === known) write('replaceState');
}

function flush(): void {
  if (timer !== undefined) replaceEntry();
}

function change(changes: Partial<Place>): void {
  useAddress.setState({ place: { ...currentPlace(), ...changes }, fault: null, firstVisit: false });
}

/** Changes the place within its history entry, as stepping does. */
export function adjust(changes: Partial<Place>): void {
  change(changes);
  const { source } = currentPlace();
  if (source.kind === 'payload' && source.payload.length > LONG_ADDRESS) {
    stopWaiting();
    timer = setTimeout(replaceEntry, source.payload.length * PAUSE_MS_A_CHARACTER);
  } else if (allowance + (performance.now() - counted) / REFILL_MS >= 1) replaceEntry();
  else timer ??= setTimeout(replaceEntry, REFILL_MS);
}

/** Goes to another place, from which Back returns. */
export function visit(changes: Partial<Place>): void {
  flush();
  change(changes);
  if (fragment() !== (owed.at(-1)?.hash ?? location.hash)) write('pushState');
}

/** From now on, Back, Forward and an edited address change the place. */
export function followAddress(): void {
  addEventListener('hashchange', () => {
    stopWaiting();
    owed = [];
    const { place, ...rest } = readAddress();
    // A link that is followed within a course page's frame stays embedded.
    const embed = place.embed || (currentPlace().embed && self !== top);
    useAddress.setState({ place: { ...place, embed }, ...rest });
  });
  // A followed link leaves this entry, which must first say where the run stood.
  addEventListener(
    'click',
    ({ target }) => target instanceof Element && target.closest('a') && flush(),
    true,
  );
  addEventListener('blur', flush);
  addEventListener('pagehide', flush);
}
