import { kindOf, sizesOf, type GrowthJob } from '../../../worker/compare/growth-plan.ts';
import type { Shape } from '../../../problem/problem.ts';
import { Alert } from '../../controls/Alert.tsx';
import { portable } from '../../store/setup.ts';
import '../chart/chart.css';
import type { Pair } from '../pair.ts';
import { SideName } from '../SideName.tsx';
import { SIDES } from '../sides.ts';
import { useJob } from '../use-job.ts';
import { crossingOf, findingOf, kindText, plainFinding } from './findings.ts';
import './growth.css';
import { GrowthPlot } from './GrowthPlot.tsx';

const asItIs = (job: GrowthJob) => Promise.resolve(job);

/** The two sides and the plain method, run on problems like one of this shape with ever more blocks. */
export default function Growth({ pair, shape }: { pair: Pair; shape: Shape }) {
  const kind = kindOf(shape);
  const entrants = SIDES.flatMap((side) => {
    const { config } = pair[side].run;
    return config ? { strategy: config.strategy, options: portable(config.options) } : [];
  });
  const ready = entrants.length === SIDES.length;
  const { status, news, fault, start, cancel } = useJob(ready ? { kind, entrants } : null, true, asItIs);
  const rungs = news.flatMap((each) => (each.type === 'rung' ? each.rung : []));
  const sizes = sizesOf(kind);
  const plot = { sizes, rungs, names: pair.names };
  const running = status === 'running';

  return (
    <figure className="growth" data-figure="growth" aria-label="As it grows">
      <GrowthPlot
        title="Work for each pivot"
        measure={({ operations, pivots }) => operations / pivots}
        {...plot}
      />
      <GrowthPlot
        title="Work in all"
        measure={({ operations }) => operations}
        crossings={SIDES.map((_, k) => crossingOf(rungs, k))}
        {...plot}
      />
      <figcaption>
        <div aria-live={running ? 'off' : 'polite'}>
          {SIDES.map((side, k) => (
            <p key={side}>
              <SideName side={side} name={pair.names[side]} /> {findingOf(rungs, k)}
            </p>
          ))}
          <p>
            <span className="side-name" data-side="plain">
              The plain method
            </span>{' '}
            {plainFinding(rungs)}
          </p>
        </div>
        <div className="growth-method">
          <p>{ready ? kindText(kind) : 'Both sides need a strategy that fits.'}</p>
          {running && (
            <progress
              aria-label={`Running ${sizes.at(rungs.length) ?? ''} blocks`}
              value={rungs.length / sizes.length}
            />
          )}
          {status === 'cancelled' && <span>Cancelled.</span>}
          <button disabled={!ready} onClick={() => (running ? cancel() : start())}>
            {running ? 'Cancel' : 'Run again'}
          </button>
        </div>
        {fault !== null && <Alert message={fault} />}
      </figcaption>
    </figure>
  );
}
