import { useMemo, useRef } from 'react';
import type { Moment } from '../moment/moment.ts';
import { narrate } from '../narration/narrate.ts';
import { useFit } from '../narration/use-fit.ts';
import { useDisplay } from '../prose/display.ts';
import { MathsView } from '../prose/MathsView.tsx';
import { ProseView } from '../prose/ProseView.tsx';
import { formatAddress, HOME } from '../store/address.ts';
import { usePlace } from '../store/place.ts';
import { positionOf } from '../store/position.ts';
import type { RunSpec } from '../store/run-client.ts';
import { stepLabel } from '../strategies/labels.ts';

interface Props {
  readonly moment: Moment;
  readonly spec: RunSpec;
  /** It has no stage at this stop. */
  readonly idle: boolean;
}

/** The step of its strategy that a side is in, and the sentence on its stage. */
export function SideStage({ moment, spec: { source, arithmetic, setup }, idle }: Props) {
  const { sentence, numbers } = useMemo(() => narrate(moment), [moment]);
  const body = useRef<HTMLDivElement>(null);
  useFit(
    body,
    sentence,
    useDisplay((display) => display.notation),
  );
  const presenter = usePlace((place) => place.presenter);
  // A large problem's address is long, and a run in progress draws this often.
  const inStep = useMemo(
    () => formatAddress({ ...HOME, source, arithmetic, setup, presenter, position: positionOf(moment) }),
    [source, arithmetic, setup, presenter, moment],
  );
  const { id, context } = moment.stage;
  const round = context.round > 0 ? `, round ${context.round}` : '';
  // Without an optimum, the verdict's sentence points at its certificate.
  const certificate =
    moment.stage.id === 'verdict' && moment.stage.outcome.status !== 'optimal' ? numbers : [];
  return (
    <div className="side-stage" data-idle={idle || undefined}>
      <p className="side-step">
        {id === 'verdict' ? 'The verdict' : stepLabel(moment.config.strategy, context.step) + round}
        {idle && <span> · waits</span>}
      </p>
      <a href={`#${inStep}`} title="This moment in the Step view, with its formulas">
        Details
      </a>
      <div ref={body} className="told" role="group" aria-label="This stage" tabIndex={0}>
        <p>
          <ProseView prose={sentence} form={moment.form} />
        </p>
        {certificate.map((line, k) => (
          <MathsView key={k} maths={line} form={moment.form} />
        ))}
      </div>
    </div>
  );
}
