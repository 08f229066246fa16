import { useMemo } from 'react';
import type { Moment } from '../moment/moment.ts';
import { narrate } from '../narration/narrate.ts';
import { MathsView } from '../prose/MathsView.tsx';
import { ProseView } from '../prose/ProseView.tsx';
import { formatAddress, HOME } from '../store/address.ts';
import { usePlace } from '../store/place.ts';
import { positionOf } from '../store/position.ts';
import type { RunSpec } from '../store/run-client.ts';
import { CaseRow } from './CaseRow.tsx';
import { sideHeading } from './side-heading.ts';
import './side-stage.css';

interface Props {
  readonly moment: Moment;
  readonly spec: RunSpec;
  /** It has no stage at this stop. */
  readonly idle: boolean;
  /** The other side, where that has just the same to say. */
  readonly sameAs: string | null;
}

/** The step of its strategy that a side is in, and the sentence on its stage. */
export function SideStage({ moment, spec: { source, arithmetic, setup }, idle, sameAs }: Props) {
  const { sentence, numbers } = useMemo(() => narrate(moment), [moment]);
  const presenter = usePlace((place) => place.presenter);
  const [title, note] = [usePlace((place) => place.title), usePlace((place) => place.note)];
  // A large problem's address is long, and a run in progress draws this often.
  const inStep = useMemo(
    () =>
      formatAddress({
        ...HOME,
        source,
        arithmetic,
        setup,
        presenter,
        title,
        note,
        position: positionOf(moment),
      }),
    [source, arithmetic, setup, presenter, title, note, moment],
  );
  // Without an optimum, the verdict's sentence points at its certificate.
  const certificate =
    moment.stage.id === 'verdict' && moment.stage.outcome.status !== 'optimal' ? numbers : [];
  return (
    <div className="side-stage" data-idle={idle || undefined}>
      <p className="side-step">
        {sideHeading(moment)}
        {idle && <span> · waits</span>}
      </p>
      <div
        className="told"
        role="group"
        aria-label="This stage"
        tabIndex={certificate.length > 0 ? 0 : undefined}
      >
        {sameAs === null ? (
          <p>
            <ProseView prose={sentence} form={moment.form} />
          </p>
        ) : (
          <p className="side-same">The same as {sameAs}.</p>
        )}
        {sameAs === null &&
          certificate.map((line, k) => <MathsView key={k} maths={line} form={moment.form} />)}
      </div>
      <CaseRow moment={moment} />
      <a href={`#${inStep}`} title="This moment in the Step view, with its formulas">
        Details
      </a>
    </div>
  );
}
