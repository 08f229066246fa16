import { useState } from 'react';
import { MenuItem } from '../controls/Menu.tsx';
import { resume, useDesk } from './desk.ts';
import { deleteDraft, useDrafts, type Draft } from './drafts.ts';

const when = new Intl.DateTimeFormat('en', { dateStyle: 'medium', timeStyle: 'short' });

const opening = ({ text }: Draft): string => text.slice(0, 200).replace(/\s+/g, ' ').trim().slice(0, 40);

/** Deleting takes two presses, since it cannot be undone. */
function DeleteButton({ draft }: { draft: Draft }) {
  const [asked, setAsked] = useState(false);
  return (
    <button
      className={asked ? undefined : 'quiet'}
      onBlur={() => setAsked(false)}
      onClick={() => (asked ? deleteDraft(draft.id) : setAsked(true))}
    >
      {asked ? 'Really delete' : 'Delete'}
      <span className="visually-hidden"> {draft.name}</span>
    </button>
  );
}

export function DraftsMenu({ onDone }: { onDone: () => void }) {
  const drafts = useDrafts((shelf) => shelf.drafts);
  const open = useDesk(({ draft }) => draft?.id);
  if (drafts.length === 0)
    return <p className="problem-hint">Whatever you type or change is kept here, in this browser.</p>;
  return drafts.map((draft) => (
    <div key={draft.id} className="problem-draft">
      <MenuItem
        name={draft.name}
        detail={`${when.format(draft.savedAt)} · ${opening(draft)}`}
        current={draft.id === open}
        onPick={() => {
          resume(draft);
          onDone();
        }}
      />
      {draft.id !== open && <DeleteButton draft={draft} />}
    </div>
  ));
}
