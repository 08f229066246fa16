import { useId, useMemo, type SubmitEvent } from 'react';
import { countText } from '../../formats/counts.ts';
import { MenuGroup, MenuItem } from '../controls/Menu.tsx';
import type { Playback } from '../store/playback.ts';
import { atPivot, END } from '../store/position.ts';
import './destinations.css';
import { landmarksOf, type Landmark } from './landmarks.ts';
import { EventSign } from './timeline/EventSign.tsx';

export default function Destinations({
  playback: { run, moment, goTo, seek },
  close,
}: {
  playback: Playback;
  close: () => void;
}) {
  const landmarks = useMemo(() => landmarksOf(run.summaries, moment), [run.summaries, moment]);
  const id = useId();

  const goToNumber = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    close();
    goTo(atPivot(Number(new FormData(event.currentTarget).get('pivot'))));
  };

  const marked = landmarks.flatMap(({ legend, ...landmark }) => (legend ? { ...landmark, legend } : []));
  const item = ({ name, pivot, count, shows }: Landmark, meaning?: string) => (
    <MenuItem
      key={name}
      name={name}
      detail={
        <>
          <span>
            pivot {countText(pivot)}
            {count > 1 && ` (${countText(count)} in all)`}
          </span>{' '}
          {meaning && <span>{meaning}</span>}
        </>
      }
      onPick={() => {
        close();
        seek(pivot, shows);
      }}
    />
  );

  return (
    <>
      {marked.length > 0 && (
        <MenuGroup title="The next of each mark on the timeline">
          {marked.map(({ legend, ...landmark }) => (
            <div key={landmark.name} className="jump-legend">
              {typeof legend.sign === 'string' ? (
                <EventSign event={legend.sign} />
              ) : (
                <span className="mark" data-case={legend.sign.updateCase} aria-hidden="true">
                  {legend.sign.sign}
                </span>
              )}
              {item(landmark, legend.meaning)}
            </div>
          ))}
        </MenuGroup>
      )}
      <MenuGroup title="The next of another kind">
        {landmarks.map((landmark) => !landmark.legend && item(landmark))}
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
