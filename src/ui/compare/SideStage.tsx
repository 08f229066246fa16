import { useMemo, useRef } from 'react';
import { useDisplay } from '../figures/display.ts';
import type { Moment } from '../moment.ts';
import { narrate } from '../step/narration/narrate.ts';
import { ProseView } from '../step/narration/ProseView.tsx';
import { useFit } from '../step/narration/use-fit.ts';
import { stepLabel } from '../strategies/labels.ts';

/** The step of its strategy that a side is in, and the sentence on its stage. */
export function SideStage({ moment, label, idle }: { moment: Moment; label: string; idle: boolean }) {
  const { sentence } = useMemo(() => narrate(moment), [moment]);
  const body = useRef<HTMLDivElement>(null);
  useFit(
    body,
    sentence,
    useDisplay((display) => display.notation),
  );
  const { step, round } = moment.stage.context;
  return (
    <div className="side-stage" data-idle={idle || undefined}>
      <p className="side-step">
        {stepLabel(moment.config.strategy, step)}
        {round > 0 && `, round ${round}`}
        {idle && <span> · waits for the other side</span>}
      </p>
      <div ref={body} className="told" role="group" aria-label={label} tabIndex={0}>
        <p>
          <ProseView prose={sentence} form={moment.form} />
        </p>
      </div>
    </div>
  );
}
