import { isSkipped } from '../moment/skipped.ts';
import { counted } from '../../formats/counts.ts';
import { useRemBox } from '../controls/use-box.ts';
import type { Moment } from '../moment/moment.ts';
import type { Playback } from '../store/playback.ts';
import { positionOf } from '../store/position.ts';
import { STAGE_LABELS } from '../strategies/labels.ts';
import './stage-bar.css';
import { groupsInSight, groupStages } from './stage-groups.ts';

interface Props extends Pick<Playback, 'goTo'> {
  readonly moment: Moment;
}

interface StopProps extends Props {
  readonly index: number;
  readonly text: string;
  /** Where it stands for more than one stage. */
  readonly name?: string;
}

function StopButton({ moment, index, text, name, goTo }: StopProps) {
  const stage = moment.stages[index];
  const position = positionOf(moment, index);
  const skipped = !name && isSkipped(moment.form, stage);
  const own = `${STAGE_LABELS[stage.id]}${position.part > 1 ? `, part ${position.part}` : ''}${skipped ? ', skipped' : ''}`;
  return (
    <button
      className={!name && text.length <= 2 ? 'stop stop-sign' : 'stop'}
      aria-label={name ?? own}
      title={name ?? own}
      aria-current={index === moment.index || undefined}
      data-later={index > moment.index || undefined}
      data-skipped={skipped || undefined}
      onClick={() => goTo(position)}
    >
      {text}
    </button>
  );
}

function Stops({ width, ...props }: Props & { width: number }) {
  const { form, stages, index: at } = props.moment;
  const all = groupStages(form, stages, at);
  const groups = groupsInSight(all, at, width);
  const [first, last] = [groups[0].stops[0].index, groups.flatMap(({ stops }) => stops).at(-1)?.index ?? at];
  const beyond = (index: number, name: string) => (
    <li>
      <StopButton {...props} index={index} text="…" name={name} />
    </li>
  );
  return (
    <>
      {first > 0 && beyond(first - 1, 'Earlier stages')}
      {groups.map(({ label, stops, turns }) => (
        <li key={stops[0].index} data-later={stops[0].index > at || undefined}>
          {stops[0].sign !== null && <span>{label}</span>}
          {stops.map(({ index, sign }) => (
            <StopButton
              key={index}
              {...props}
              index={index}
              text={sign ?? label}
              name={
                turns
                  ? `${label}: ${counted(turns, index < at ? 'earlier turn' : 'later turn')} of pricing`
                  : undefined
              }
            />
          ))}
        </li>
      ))}
      {last < stages.length - 1 && beyond(last + 1, 'Later stages')}
    </>
  );
}

/** The stages of the pivot on screen, each a button. Repeats are grouped, and what has no room is behind “…”. */
export function StageBar({ playback: { moment, goTo } }: { playback: Playback }) {
  const { ref: list, box } = useRemBox<HTMLOListElement>();
  return (
    <ol ref={list} className="stage-bar" aria-label="Stages" data-figure="stages">
      {moment && box && <Stops moment={moment} goTo={goTo} width={box.width} />}
    </ol>
  );
}
