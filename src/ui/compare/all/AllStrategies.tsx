import { memo, useMemo } from 'react';
import { counted, countText } from '../../../formats/counts.ts';
import type { Shape } from '../../../problem/problem.ts';
import { formatBatch, USUAL_BATCH, type Batch } from '../../../worker/compare/batch.ts';
import { Alert } from '../../controls/Alert.tsx';
import { download } from '../../controls/download.ts';
import { Toggle } from '../../pair/Toggle.tsx';
import { adjust, usePlace } from '../../store/place.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import './all.css';
import { parseBatch } from './batch.ts';
import { BatchForm } from './BatchForm.tsx';
import { Results } from './Results.tsx';
import { comparable, trialsCsv } from './standings.ts';
import { useTrials, type Trials } from './use-trials.ts';

const SUBJECTS = [
  ['problem', 'This problem'],
  ['batch', 'Random batch'],
] as const;

/** A job of up to this many rows and columns in all is brief, and starts unasked. */
const EAGER_SIZE = 700;

const sizeOf = ({ problems, blocks, rowsPerBlock, columnsPerBlock, commonRows, couplingColumns }: Batch) =>
  problems * (blocks * (rowsPerBlock + columnsPerBlock) + commonRows + couplingColumns);

function progressText({ status, plan, trials, pivots }: Trials): string {
  if (!plan) return status === 'running' ? 'Starting' : status === 'cancelled' ? 'Cancelled.' : '';
  const { problems, strategies } = plan;
  const finished = Math.floor(trials.length / strategies.length);
  if (status === 'cancelled')
    return problems > 1
      ? `Cancelled after ${finished} of ${problems} problems.`
      : `Cancelled after ${trials.length} of ${strategies.length} strategies.`;
  if (status !== 'running') return '';
  const name = STRATEGY_WORDS[strategies[trials.length % strategies.length]].short;
  const problem =
    problems > 1 ? `Problem ${countText(Math.min(finished + 1, problems))} of ${problems}: ` : '';
  return `${problem}${name}, ${counted(pivots, 'pivot')}`;
}

/** `shape` is that of the problem on screen. */
function Section({ shape }: { shape: Shape }) {
  const source = usePlace((place) => place.source);
  const arithmetic = usePlace((place) => place.arithmetic);
  const text = usePlace((place) => place.batch);
  const batch = text === null ? null : parseBatch(text).batch;
  const state = useTrials(
    typeof batch === 'string' ? null : { subject: batch ?? source, arithmetic },
    typeof batch !== 'string' && (batch ? sizeOf(batch) : shape.rows + shape.columns) <= EAGER_SIZE,
  );
  const { status, plan, fault } = state;
  const trials = useMemo(() => (plan ? comparable(plan, state.trials) : []), [plan, state.trials]);

  const runBatch = (subject: Batch, next: string): void => {
    adjust({ batch: next });
    state.start({ subject, arithmetic });
  };

  return (
    <section className="all" data-panel="all" aria-label="All strategies">
      <div className="all-head">
        <h2>All strategies</h2>
        <Toggle
          label="Run them on"
          value={text === null ? 'problem' : 'batch'}
          choices={SUBJECTS}
          onChange={(to) => adjust({ batch: to === 'batch' ? (text ?? formatBatch(USUAL_BATCH)) : null })}
        />
        <div className="actions">
          {status === 'running' && (
            <progress
              aria-label="Progress of all strategies"
              value={plan ? state.trials.length / (plan.problems * plan.strategies.length) : undefined}
            />
          )}
          <span className="all-progress" aria-live={status === 'running' ? 'off' : 'polite'}>
            {progressText(state)}
          </span>
          {(status === 'running' || text === null) && (
            <button
              className={status === 'idle' ? 'primary' : undefined}
              onClick={() => (status === 'running' ? state.cancel() : state.start())}
            >
              {status === 'running' ? 'Cancel' : status === 'idle' ? 'Run all' : 'Run again'}
            </button>
          )}
          <button
            disabled={trials.length === 0}
            onClick={() => plan && download('strategies.csv', trialsCsv(trials, plan))}
          >
            Download CSV
          </button>
        </div>
      </div>
      {text !== null && <BatchForm text={text} onRun={runBatch} />}
      {fault !== null && <Alert message={fault} />}
      {plan && trials.length > 0 ? (
        <Results plan={plan} trials={trials} />
      ) : (
        <p className="all-notes">
          Every strategy that fits solves {text === null ? 'this problem' : 'each problem'} from the same
          start, and its pivots and its arithmetic are counted.
        </p>
      )}
    </section>
  );
}

/** Stepping the two sides above does not draw it again. */
export const AllStrategies = memo(Section);
