import { useId, useMemo, type SubmitEvent } from 'react';
import { MenuGroup, MenuItem } from '../controls/Menu.tsx';
import type { Playback } from '../store/playback.ts';
import { atPivot, END } from '../store/position.ts';
import { landmarksOf } from './landmarks.ts';

export default function Destinations({
  playback: { run, goTo, seek },
  close,
}: {
  playback: Playback;
  close: () => void;
}) {
  const landmarks = useMemo(() => landmarksOf(run.summaries), [run.summaries]);
  const id = useId();

  const goToNumber = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    close();
    goTo(atPivot(Number(new FormData(event.currentTarget).get('pivot'))));
  };

  return (
    <>
      <MenuGroup title="The first of each kind">
        {landmarks.map(({ name, pivot, shows }) => (
          <MenuItem
            key={name}
            name={name}
            detail={`pivot ${pivot}`}
            onPick={() => {
              close();
              seek(pivot, shows);
            }}
          />
        ))}
        <MenuItem
          name="The verdict"
          detail="the end"
          onPick={() => {
            close();
            goTo(END);
          }}
        />
      </MenuGroup>
      <form className="jump-form" onSubmit={goToNumber}>
        <label htmlFor={id}>Pivot number</label>
        <input
          id={id}
          name="pivot"
          type="number"
          required
          min={1}
          max={run.end ? run.summaries.length : 1e9}
        />
        <button>Go</button>
      </form>
    </>
  );
}
