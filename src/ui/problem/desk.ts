/** The problem that is open, its last good reading, and the address that follows it. */
import { create } from 'zustand';
import type { Mend } from '../../formats/input-error.ts';
import { mended } from '../../formats/mend.ts';
import { hasBasis } from '../../simplex/options.ts';
import type { Change, Fault, Input, Reading } from '../../worker/problem/protocol.ts';
import { EXAMPLES } from '../examples.ts';
import { HOME, type Place, type ProblemSource } from '../store/address.ts';
import { adjust, currentPlace, visit } from '../store/place.ts';
import { START } from '../store/position.ts';
import { problemText, sourceOfText } from '../store/problem-source.ts';
import { ask } from './ask.ts';
import { withStartOf } from './basis/picks.ts';
import { draftFor, keyOf, placeFor } from './draft-address.ts';
import { nameAfter } from './draft-name.ts';
import { keepDraft, newDraftId, useDrafts, type Draft } from './drafts.ts';

interface Desk {
  readonly draft: Draft | null;
  /** While there is a fault, it is of an earlier text. */
  readonly reading: Reading | null;
  readonly fault: Fault | null;
  /** The reading and the fault are not yet those of the draft. */
  readonly pending: boolean;
  /** Detection is wanted even though something else gives the blocks. */
  readonly detect: boolean;
  /** The inputs before each change of the blocks since the last keystroke. */
  readonly undo: readonly Input[];
}

const CLEAR: Desk = { draft: null, reading: null, fault: null, pending: true, detect: false, undo: [] };

export const useDesk = create<Desk>(() => CLEAR);

const TYPING_PAUSE_MS = 200;

/** Counts changes of the draft, so that an answer about an earlier one is dropped. */
let revision = 0;
let settled = Promise.resolve();
/** The open draft came from the address, which has it still, and so needs no keeping. */
let borrowed = false;
/** The open draft is the address's problem or an edit of it, so the link's title and note still speak of it. */
let ofLink = false;
/** The open draft's text when it was opened. */
let opening = '';

async function reread(draft: Draft, pause: number): Promise<void> {
  const mine = ++revision;
  await new Promise((resume) => setTimeout(resume, pause));
  if (mine !== revision) return;
  const answer = await ask('read', draft, useDesk.getState().detect);
  if (mine !== revision) return;
  if ('fault' in answer) return useDesk.setState({ fault: answer.fault, pending: false });

  const reading = answer.value;
  const source = borrowed ? null : await sourceOfText(reading.lpText ?? draft.text);
  if (mine !== revision) return;
  const place = currentPlace();
  // Someone who went on to Step before the reading came still means this draft, unless they opened another problem.
  if (source && place.view !== 'learn' && keyOf(place.source) === draft.address) {
    const named = { ...draft, address: keyOf(source) };
    useDesk.setState({ draft: named });
    keepDraft(named);
    const { title, note } = ofLink ? place : HOME;
    ofLink = true;
    if (named.address !== draft.address)
      adjust({ ...placeFor(source, place, useDesk.getState().reading, reading), title, note });
  }
  useDesk.setState({ reading, fault: null, pending: false, detect: reading.offers !== null });
}

function put(draft: Draft, changes: Partial<Desk>, pause = 0): void {
  useDesk.setState({ ...changes, draft, pending: true });
  if (changes === CLEAR) opening = draft.text;
  if (!borrowed) keepDraft(draft);
  settled = reread(draft, pause);
}

export function resume(draft: Draft): void {
  borrowed = false;
  ofLink = false;
  put({ ...draft, address: keyOf(currentPlace().source) }, CLEAR);
}

const fresh = (input: Pick<Input, 'name' | 'text'> & Partial<Input>): Draft => ({
  dec: null,
  assigned: null,
  ...input,
  id: newDraftId(),
  edited: false,
  address: keyOf(currentPlace().source),
  savedAt: 0,
});

export const openInput = (input: Parameters<typeof fresh>[0]): void => resume(fresh(input));

/** Opens the problem that the address names. */
export async function borrow(source: ProblemSource): Promise<void> {
  const mine = ++revision;
  const name = EXAMPLES.find(({ id }) => source.kind === 'example' && id === source.id)?.id ?? 'problem';
  try {
    const text = await problemText(source);
    if (mine !== revision) return;
    borrowed = true;
    ofLink = true;
    put(fresh({ name: `${name}.lp`, text }), CLEAR);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (mine === revision) useDesk.setState({ ...CLEAR, pending: false, fault: { message } });
  }
}

/** Shows what the address names, as the draft that it came from if there is one. */
export function follow(place: Place): void {
  if (useDesk.getState().draft?.address === keyOf(place.source)) return;
  const draft = draftFor(place, useDrafts.getState().drafts, revision === 0);
  if (draft) resume(draft);
  else settled = borrow(place.source);
  ofLink = draft?.address === keyOf(place.source);
}

// Once another tab has changed the open draft, this tab goes on with a copy, so that neither overwrites the other.
useDrafts.subscribe(({ drafts }) => {
  const { draft } = useDesk.getState();
  if (draft && drafts.some(({ id, text }) => id === draft.id && text !== draft.text))
    useDesk.setState({ draft: { ...draft, id: newDraftId() } });
});

function revise(changes: Partial<Input>, undo: readonly Input[], pause = 0): void {
  const { draft } = useDesk.getState();
  if (!draft) return;
  const own = borrowed ? `my-${draft.name}` : draft.name;
  const name = nameAfter(own, opening, changes.text ?? draft.text, useDrafts.getState().drafts);
  borrowed = false;
  put({ ...draft, ...changes, name, edited: true }, { undo }, pause);
}

export const typeText = (text: string): void => revise({ text }, [], TYPING_PAUSE_MS);

/** A mend has places in the text that was last read, so it is void once the text has changed. */
export function makeMend(mend: Mend): void {
  const { draft, pending } = useDesk.getState();
  if (draft && !pending) revise({ text: mended(draft.text, mend) }, []);
}

export function readAgain(): void {
  const { draft } = useDesk.getState();
  if (draft) put(draft, { fault: null });
}

/** Changes what gives the blocks, in a way that can be undone. */
export function setBlocks(changes: Partial<Input>): void {
  const { draft, undo } = useDesk.getState();
  if (!draft) return;
  const { name, text, dec, assigned } = draft;
  revise(changes, [...undo, { name, text, dec, assigned }]);
}

export function undoBlocks(): void {
  const { undo } = useDesk.getState();
  if (undo.length > 0) revise(undo[undo.length - 1], undo.slice(0, -1));
}

let changing = Promise.resolve();

/** Changes queue up, and each is worked out from the reading that the one before led to. */
export function restructure(changeOf: (reading: Reading) => Change | null): Promise<void> {
  changing = changing.then(async () => {
    const { draft, reading, fault } = await settledDesk();
    const change = reading && !fault && changeOf(reading);
    if (!draft || !change) return;
    const mine = revision;
    const answer = await ask('restructure', draft, change);
    if (mine !== revision) return;
    if ('fault' in answer) useDesk.setState({ fault: answer.fault });
    else setBlocks(answer.value);
    await settled;
  });
  return changing;
}

export function detectBlocks(): void {
  const { draft } = useDesk.getState();
  if (draft) put(draft, { detect: true });
}

/** The desk once its draft has been read, and the address names it if it can. */
export async function settledDesk(): Promise<Desk> {
  const awaited = settled;
  await awaited;
  return awaited === settled ? useDesk.getState() : settledDesk();
}

export async function goOn(view: 'step' | 'compare'): Promise<void> {
  if ((await settledDesk()).fault) return;
  const { setup, left, right } = currentPlace();
  if (view === 'step' || !hasBasis(setup.options)) return visit({ view });
  visit({
    view,
    left: withStartOf(setup, left),
    right: withStartOf(setup, right),
    position: START,
    unlocked: null,
  });
}

/** Opens the dual in a new entry of the history. The primal stays behind it, and under Drafts if it is the user's. */
export async function formDual(): Promise<Fault | null> {
  const { draft, fault } = await settledDesk();
  if (!draft || fault) return null;
  const mine = revision;
  const answer = await ask('dual', draft);
  if ('fault' in answer) return answer.fault;
  const text = `\\ The dual: each variable is the price of the row of its name.\n${answer.value}`;
  const source = await sourceOfText(text);
  const { view, presenter, embed } = currentPlace();
  if (mine !== revision || view !== 'problem') return null;
  if (!borrowed) keepDraft({ ...draft, edited: true });
  visit({ ...HOME, view, presenter, embed, source });
  openInput({ name: `${draft.name.replace(/\..*$/, '')}-dual.lp`, text });
  return null;
}
