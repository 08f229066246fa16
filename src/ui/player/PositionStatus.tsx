import type { Numeric } from '../../algebra/numeric.ts';
import { counted } from '../../formats/counts.ts';
import type { Moment } from '../moment/moment.ts';
import { useDisplay } from '../prose/display.ts';
import { numberText } from '../prose/number-text.ts';
import type { Playback } from '../store/playback.ts';
import { STAGE_LABELS, VERDICTS } from '../strategies/labels.ts';
import './controls.css';
import { objectiveText } from './objective-text.ts';

export type Lines = readonly [main: string, detail: string];

function linesAt(
  moment: Moment,
  pivots: number | null,
  text: (x: Numeric) => string,
  trying: boolean,
): Lines {
  const { form, stage, pivot, atEnd } = moment;
  const objective = (value: Numeric): string => objectiveText(form, text(value));
  if (stage.id === 'verdict') {
    const { outcome } = stage;
    const value = outcome.status === 'optimal' ? ` · ${objective(outcome.objective)}` : '';
    if (trying) return [`As given${value}`, 'before the value tried'];
    return [VERDICTS[outcome.status] + value, `after ${counted(pivot - 1, 'pivot')}`];
  }
  const where = atEnd ? 'Last round' : `Pivot ${pivot}${pivots === null ? '' : ` of ${pivots}`}`;
  const { phase } = stage.context;
  return [
    `${where} · ${STAGE_LABELS[stage.id]}`,
    `${phase === null ? '' : `Phase ${phase} · `}${objective(stage.state.values[form.objectiveColumn])}`,
  ];
}

function linesWhileWaiting({ position, run }: Playback): Lines {
  if (run.cancelled) return ['Cancelled', ''];
  if (!run.opened) return ['Reading the problem…', ''];
  return [position.pivot === 'end' ? 'Going to the end…' : `Going to no. ${position.pivot}…`, ''];
}

interface Props {
  readonly playback: Playback;
  /** Does not tell the last round from a pivot. */
  readonly veiled?: boolean;
  /** The figures show the problem with a number changed, and this line does not. */
  readonly trying?: boolean;
}

/** Where the run stands. As a live region it announces each stage. */
export function PositionStatus({ playback, veiled, trying = false }: Props) {
  const notation = useDisplay((display) => display.notation);
  const { run, moment, waiting } = playback;
  const lines: Lines = run.failure
    ? ['Stopped', '']
    : moment && !waiting
      ? linesAt(
          veiled ? { ...moment, atEnd: false } : moment,
          run.end && run.summaries.length,
          (x) => numberText(x, notation),
          trying,
        )
      : linesWhileWaiting(playback);
  return <StatusLines lines={lines} />;
}

export function StatusLines({ lines: [main, detail] }: { lines: Lines }) {
  return (
    <div className="position" role="status" aria-label="Position" data-figure="position">
      <span className="position-main">{main}</span>
      {detail && <span className="visually-hidden"> · </span>}
      <span className="position-detail">{detail}</span>
    </div>
  );
}
