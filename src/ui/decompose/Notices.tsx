import { counted } from '../../formats/counts.ts';
import { Alert } from '../controls/Alert.tsx';
import { usePatience } from '../controls/use-patience.ts';
import '../player/run-notices.css';
import { positionOfStop } from '../rounds/stops.ts';
import { quoted } from '../store/address.ts';
import { Refusal } from './Refusal.tsx';
import type { Rounds } from './use-rounds.ts';

function Progress({ rounds: { run, cancel } }: { rounds: Rounds }) {
  if (!usePatience()) return null;
  return (
    <div className="notice run-progress">
      <progress aria-label="Progress" />
      <p>
        {run.end ? 'Solving it whole, to compare' : `Solving: ${counted(run.rounds.length, 'round')} so far`}
      </p>
      <button onClick={cancel}>Cancel</button>
    </div>
  );
}

/** Whatever must be said beside the rounds: a failure, a wait, or a place that the run does not have. */
export function Notices({ rounds }: { rounds: Rounds }) {
  const { run, stop, position, cancelled, restart, goTo } = rounds;
  const { failure } = run;
  const again = <button onClick={restart}>Start again</button>;
  if (failure?.kind === 'crash')
    return (
      <Alert
        message={`The solver’s worker failed: ${failure.message}. Your problem and your place are kept.`}
      >
        {again}
      </Alert>
    );
  if (failure?.kind === 'unreachable') return <Alert message={failure.message}>{again}</Alert>;
  if (failure) return <Refusal failure={failure} setting={run.setting} />;
  const length = counted(run.rounds.length, 'round');
  return (
    <>
      {stop?.missed && (
        <Alert
          message={
            stop.stage.id === 'verdict'
              ? `The address asks for round ${position.pivot}, but this run has ${length}. This is its end.`
              : `The address asks for the stage ${quoted(position.stage ?? '')}${position.part > 1 ? `, part ${position.part}` : ''}, but this round has none. This is its first stage.`
          }
        >
          <button onClick={() => goTo(positionOfStop(stop))}>Stay here</button>
        </Alert>
      )}
      {cancelled && (
        <div className="notice run-progress" aria-live="polite">
          <p>Cancelled after {length}.</p>
          {again}
        </div>
      )}
      {!cancelled && !run.rival && <Progress rounds={rounds} />}
    </>
  );
}
