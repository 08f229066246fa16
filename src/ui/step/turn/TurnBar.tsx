import { Fragment } from 'react';
import { Popover } from '../../controls/Popover.tsx';
import { VariableName } from '../../prose/Name.tsx';
import { formatAddress, HOME, QUESTION_KINDS, TURNS, type QuestionKind } from '../../store/address.ts';
import { adjust, usePlace, visit } from '../../store/place.ts';
import type { Playback } from '../../store/playback.ts';
import { atPivot } from '../../store/position.ts';
import { defaultKinds } from '../../store/question-kinds.ts';
import { lastChoice } from './offer.ts';
import { KIND_NAMES, scoreText, type Grade } from './score.ts';

const TURN_NAMES = { predict: 'Predict', choose: 'Choose' };

function KindsMenu({ kinds }: { kinds: readonly QuestionKind[] }) {
  const usual = defaultKinds(usePlace((place) => place.source));
  function toggle(kind: QuestionKind): void {
    const ask = QUESTION_KINDS.filter((each) => kinds.includes(each) !== (each === kind));
    if (ask.length > 0) adjust({ ask: ask.join() === usual.join() ? null : ask });
  }
  const all = kinds.length === QUESTION_KINDS.length;
  return (
    <Popover label="Questions" value={all ? 'all' : `${kinds.length} of ${QUESTION_KINDS.length} kinds`}>
      {() => (
        <div className="turn-kinds">
          {QUESTION_KINDS.map((kind) => (
            <label key={kind}>
              <input
                type="checkbox"
                checked={kinds.includes(kind)}
                aria-disabled={kinds.length === 1 && kinds[0] === kind}
                onChange={() => toggle(kind)}
              />
              {KIND_NAMES[kind]}
            </label>
          ))}
        </div>
      )}
    </Popover>
  );
}

/** The student's choices so far. The engine passes over one that does not attract, as in a link that was edited. */
function Path({ playback: { spec, run } }: { playback: Playback }) {
  const { setup } = spec;
  const form = run.opened?.form;
  const last = lastChoice(setup.choices);
  const ignored = (pivot: number): boolean =>
    run.end !== null &&
    !(
      run.summaries.at(pivot - 1)?.chosen ??
      (pivot === run.summaries.length + 1 && run.end.outcome.status === 'unbounded')
    );
  const undo =
    last &&
    (() =>
      visit({
        setup: { ...setup, choices: setup.choices.filter((choice) => choice !== last) },
        position: atPivot(last.pivot),
      }));
  return (
    <>
      <button className="quiet" aria-disabled={!last} onClick={undo}>
        Undo choice
      </button>
      {last && form && (
        <span className="turn-tally">
          Your choices:{' '}
          {run.config?.choices?.map(({ pivot, column, role }, k) => (
            <Fragment key={k}>
              {k > 0 && ', '}
              <VariableName form={form} column={column} />
              {role && (role === 'leaving' ? ' to leave' : ' as partner')} at pivot {pivot}
              {!role && ignored(pivot) && ' (it cannot enter there)'}
              {role === 'leaving' &&
                run.end &&
                run.summaries.at(pivot - 1)?.leaving !== column &&
                ' (it cannot leave there)'}
            </Fragment>
          ))}
        </span>
      )}
    </>
  );
}

interface Props {
  readonly playback: Playback;
  readonly kinds: readonly QuestionKind[];
  readonly marks: readonly Grade[];
}

export function TurnBar({ playback, kinds, marks }: Props) {
  const { turn, source, ask, embed, presenter } = usePlace((place) => place);
  const exercise = source.kind === 'exercise' ? source : ({ kind: 'exercise', shows: '3', set: '' } as const);
  return (
    <div className="turn-bar">
      <h2 className="caption">Your turn</h2>
      <div className="turn-modes" role="group" aria-label="What you do">
        {TURNS.map((each) => (
          <button
            key={each}
            className="quiet"
            aria-pressed={each === turn}
            onClick={() => adjust({ turn: each })}
          >
            {TURN_NAMES[each]}
          </button>
        ))}
      </div>
      {turn === 'predict' && <KindsMenu kinds={kinds} />}
      {turn === 'predict' && marks.length > 0 && (
        <span className="turn-tally">{scoreText(marks)} right at the first try</span>
      )}
      {(turn === 'choose' || playback.spec.setup.choices.length > 0) && <Path playback={playback} />}
      <a href={`#${formatAddress({ ...HOME, source: { ...exercise, seed: null }, ask, embed, presenter })}`}>
        Exercises
      </a>
    </div>
  );
}
