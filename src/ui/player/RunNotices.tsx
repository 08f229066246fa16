import { useState } from 'react';
import { counted, countText } from '../../formats/counts.ts';
import { isQuadraticOn } from '../../strategies/quadratic.ts';
import { Alert } from '../controls/Alert.tsx';
import { usePatience } from '../controls/use-patience.ts';
import { quoted } from '../store/address.ts';
import { visit } from '../store/place.ts';
import type { Playback } from '../store/playback.ts';
import { positionOf } from '../store/position.ts';
import { STRATEGY_WORDS } from '../strategies/words.ts';
import { FailureAlert, type NoticeProps } from './FailureAlert.tsx';
import './run-notices.css';

/** From here on, exact arithmetic is many times slower than floating point, and no longer legible. */
const UNWIELDY_DIGITS = 60;

function Progress({ playback: { run, position, waiting, cancel } }: { playback: Playback }) {
  if (!usePatience()) return null;

  const found = run.summaries.length;
  const target = position.pivot === 'end' ? found : position.pivot;
  const replaying =
    waiting && found > 0 && (run.end !== null || (position.pivot !== 'end' && target <= found));
  const strategy = run.config?.strategy;
  const quadratic = strategy && run.opened && isQuadraticOn(strategy, run.opened.form);
  return (
    <div className="notice run-progress">
      <progress
        aria-label="Progress"
        value={replaying ? run.replayed / Math.min(target, found) : undefined}
      />
      <p>
        {replaying
          ? `Running again to pivot ${Math.min(target, found)}`
          : run.opened
            ? `Solving: ${counted(found, 'pivot')} so far`
            : 'Reading the problem'}
        {quadratic &&
          `. ${STRATEGY_WORDS[strategy].short} needs more rounds with more blocks, and each round visits them all, so its time grows with their square.`}
      </p>
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}

function FloatOffer({ digits }: { digits: number }) {
  const [declined, setDeclined] = useState(false);
  if (declined) return null;
  return (
    <div className="notice" aria-live="polite">
      <p>
        The exact fractions have grown to {countText(digits)} digits, and each pivot costs more as they grow.
      </p>
      <div className="actions">
        <button className="primary" onClick={() => visit({ arithmetic: 'float' })}>
          Use floating point
        </button>
        <button onClick={() => setDeclined(true)}>Stay exact</button>
      </div>
    </div>
  );
}

function Missed({ playback: { moment, missed, position, run, goTo } }: { playback: Playback }) {
  if (!moment || !missed) return null;
  const stage = `${quoted(position.stage ?? '')}${position.part > 1 ? `, part ${position.part}` : ''}`;
  const length = counted(run.summaries.length, 'pivot');
  return (
    <Alert
      message={
        missed === 'pivot'
          ? `The address asks for pivot ${position.pivot}, but this run has ${length}. This is its end.`
          : `The address asks for the stage ${stage}, but this pivot has none. This is its first stage.`
      }
    >
      <button onClick={() => goTo(positionOf(moment))}>Stay here</button>
    </Alert>
  );
}

/** Whatever must be said of a run beside its pivots: a failure, a wait, or a place that it does not have. */
export function RunNotices({ playback, onSetup }: NoticeProps) {
  const { failure, cancelled, end, summaries, fractionDigits, config } = playback.run;
  if (failure) return <FailureAlert failure={failure} playback={playback} onSetup={onSetup} />;
  return (
    <>
      <Missed playback={playback} />
      {config?.arithmetic === 'exact' && fractionDigits >= UNWIELDY_DIGITS && (
        <FloatOffer digits={fractionDigits} />
      )}
      {cancelled && (
        <div className="notice run-progress" aria-live="polite">
          <p>Cancelled after {counted(summaries.length, 'pivot')}.</p>
          <button onClick={playback.resume}>Continue</button>
        </div>
      )}
      {(cancelled ? playback.waiting && playback.moment : playback.waiting || !end) && (
        <Progress playback={playback} />
      )}
    </>
  );
}
