/** The user's own problems, kept between visits. Opening something else never replaces one. */
import * as v from 'valibot';
import { create } from 'zustand';
import { LONGEST_EDITED, type Input } from '../../worker/problem/protocol.ts';
import { stored, type StorageFault } from '../storage.ts';

export interface Draft extends Input {
  readonly id: string;
  /** It holds work of the user's, and so is kept until they delete it. */
  readonly edited: boolean;
  /** The problem that the address named when the draft was last open, so that a reload finds it again. */
  readonly address: string;
  readonly savedAt: number;
}

const textFile = { name: v.string(), text: v.string() };
const DRAFTS = v.array(
  v.object({
    ...textFile,
    dec: v.nullable(v.object(textFile)),
    assigned: v.nullable(v.array(v.tuple([v.string(), v.string()]))),
    id: v.string(),
    edited: v.boolean(),
    address: v.string(),
    savedAt: v.number(),
  }),
);

const shelf = stored('drafts', 1, (data): data is readonly Draft[] => v.is(DRAFTS, data));
const SAVE_DELAY_MS = 300;

const loaded = shelf.load();

/** The newest first. They last for this visit even where storage fails. */
export const useDrafts = create<{ drafts: readonly Draft[]; fault: StorageFault | null }>(() => ({
  drafts: loaded.value ?? [],
  fault: loaded.fault,
}));

/** What this tab has changed and not yet stored, by id; null for a deletion. */
const unsaved = new Map<string, Draft | null>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Of files opened and never edited only the newest is kept, since the user has the others. */
function withUnsaved(drafts: readonly Draft[]): Draft[] {
  const changed = [...unsaved.values()].filter((draft) => draft !== null);
  return [...changed, ...drafts.filter(({ id }) => !unsaved.has(id))]
    .sort((a, b) => b.savedAt - a.savedAt)
    .filter((draft, i) => draft.edited || i === 0);
}

/** Starts from what is stored now, since another tab may have added to it. */
function save(): void {
  clearTimeout(timer);
  if (unsaved.size === 0) return;
  const drafts = withUnsaved(shelf.load().value ?? []);
  const fault = shelf.save(drafts.filter(({ text }) => text.length <= LONGEST_EDITED));
  for (const [id, draft] of unsaved)
    if (!fault && (draft?.text.length ?? 0) <= LONGEST_EDITED) unsaved.delete(id);
  useDrafts.setState({ drafts, fault });
}

function change(id: string, draft: Draft | null): void {
  for (const [other, old] of unsaved) if (old && !old.edited) unsaved.delete(other);
  unsaved.set(id, draft);
  useDrafts.setState(({ drafts }) => ({ drafts: withUnsaved(drafts) }));
  clearTimeout(timer);
  timer = setTimeout(save, SAVE_DELAY_MS);
}

export const newDraftId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`;

export const keepDraft = (draft: Draft): void => change(draft.id, { ...draft, savedAt: Date.now() });
export const deleteDraft = (id: string): void => change(id, null);

addEventListener('storage', () => useDrafts.setState({ drafts: withUnsaved(shelf.load().value ?? []) }));
addEventListener('pagehide', save);
document.addEventListener('visibilitychange', save);
