/** The problem that is open, its last good reading, and the address that follows it. */
import { create } from 'zustand';
import type { Change, Fault, Input, Reading } from '../../worker/problem/protocol.ts';
import { EXAMPLES } from '../examples.ts';
import { HOME, type Place, type Source } from '../store/address.ts';
import { adjust, currentPlace, visit } from '../store/place.ts';
import { problemText, sourceOfText } from '../store/problem-source.ts';
import { ask } from './ask.ts';
import { keepDraft, useDrafts, type Draft } from './drafts.ts';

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

const keyOf = (source: Source): string => JSON.stringify(source);

/** Counts changes of the draft, so that an answer about an earlier one is dropped. */
let revision = 0;
let settled = Promise.resolve();
/** The open draft came from the address, which has it still, and so needs no keeping. */
let borrowed = false;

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
  if (source && currentPlace().view === 'problem') {
    const named = { ...draft, address: keyOf(source) };
    useDesk.setState({ draft: named });
    keepDraft(named);
    const { presenter, embed } = currentPlace();
    if (named.address !== keyOf(currentPlace().source))
      adjust({ ...HOME, view: 'problem', source, presenter, embed });
  }
  useDesk.setState({ reading, fault: null, pending: false, detect: reading.offers !== null });
}

function put(draft: Draft, changes: Partial<Desk>, pause = 0): void {
  useDesk.setState({ ...changes, draft, pending: true });
  if (!borrowed) keepDraft(draft);
  settled = reread(draft, pause);
}

export function resume(draft: Draft): void {
  borrowed = false;
  put({ ...draft, address: keyOf(currentPlace().source) }, CLEAR);
}

const fresh = (input: Pick<Input, 'name' | 'text'> & Partial<Input>): Draft => ({
  dec: null,
  assigned: null,
  ...input,
  id: `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`,
  edited: false,
  address: keyOf(currentPlace().source),
  savedAt: 0,
});

export const openInput = (input: Parameters<typeof fresh>[0]): void => resume(fresh(input));

/** Opens the problem that the address names. */
export async function borrow(source: Source): Promise<void> {
  const mine = ++revision;
  const name = EXAMPLES.find(({ id }) => source.kind === 'example' && id === source.id)?.id ?? 'problem';
  try {
    const text = await problemText(source);
    if (mine !== revision) return;
    borrowed = true;
    put(fresh({ name: `${name}.lp`, text }), CLEAR);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    if (mine === revision) useDesk.setState({ ...CLEAR, pending: false, fault: { message } });
  }
}

/** Shows what the address names: the draft that it came from, if one did. The app's opening address names nothing. */
export function follow({ source, setup }: Place): void {
  const address = keyOf(source);
  const { drafts } = useDrafts.getState();
  const opening = address === keyOf(HOME.source) && setup.strategy === null;
  if (useDesk.getState().draft?.address === address) return;
  const draft = opening ? drafts.at(0) : drafts.find((each) => each.address === address);
  // An example is always itself, unless the page has just been reloaded on a draft begun from it.
  if (draft && (opening || source.kind !== 'example' || (revision === 0 && draft === drafts[0])))
    resume(draft);
  else void borrow(source);
}

function revise(changes: Partial<Input>, undo: readonly Input[], pause = 0): void {
  const { draft } = useDesk.getState();
  if (!draft) return;
  borrowed = false;
  put({ ...draft, ...changes, edited: true }, { undo }, pause);
}

export const typeText = (text: string): void => revise({ text }, [], TYPING_PAUSE_MS);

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
    await settled;
    const { draft, reading, fault } = useDesk.getState();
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

/** Takes the problem to another view, once it has been read. */
export async function goOn(view: 'step' | 'compare'): Promise<void> {
  await settled;
  if (!useDesk.getState().fault) visit({ view });
}
