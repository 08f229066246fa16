import { lazy, Suspense, useId, useRef } from 'react';
import type { Moment } from '../moment/moment.ts';
import { useDisplay } from '../prose/display.ts';
import { MathsView } from '../prose/MathsView.tsx';
import { ProseView } from '../prose/ProseView.tsx';
import { SymbolLegend } from '../prose/SymbolLegend.tsx';
import { TermText } from '../prose/TermText.tsx';
import { proseText } from '../prose/write.ts';
import type { Narration } from './narration.ts';
import './stage-panel.css';
import { useFit } from './use-fit.ts';
import { useNarration } from './use-narration.ts';

const SaveSolution = lazy(async () => ({ default: (await import('./SaveSolution.tsx')).SaveSolution }));

/** The stage in words and numbers. `quiet` stops the announcements, which would pile up during play. */
export function StagePanel({ moment, quiet = false }: { moment: Moment; quiet?: boolean }) {
  const narration = useNarration(moment);
  return narration && <Told narration={narration} moment={moment} quiet={quiet} />;
}

function Told({ narration, moment, quiet }: { narration: Narration; moment: Moment; quiet: boolean }) {
  const { form, stage } = moment;
  const { title, skipped, sentence, formula, symbols, numbers, notes, work } = narration;
  const notation = useDisplay((display) => display.notation);
  const body = useRef<HTMLDivElement>(null);
  const heading = useId();
  useFit(body, narration, notation);

  return (
    <section className="stage-panel" aria-label="This stage">
      <h2 id={heading}>
        <TermText text={title} plain /> {skipped && <span className="stage-skipped">skipped</span>}
      </h2>
      <div ref={body} className="stage-body" role="group" aria-labelledby={heading} tabIndex={0}>
        <p className="stage-sentence">
          <ProseView prose={sentence} form={form} />
        </p>
        <div className="stage-formula">
          {formula && <MathsView maths={formula} form={form} />}
          {symbols.length > 0 && <SymbolLegend symbols={symbols} />}
        </div>
        <div className="stage-numbers">
          {numbers.map((line, i) => (
            <MathsView key={i} maths={line} form={form} />
          ))}
        </div>
        {stage.id === 'verdict' && stage.outcome.status === 'optimal' && (
          <div className="stage-save">
            <Suspense>
              <SaveSolution form={form} outcome={stage.outcome} />
            </Suspense>
          </div>
        )}
        {notes.map((note, i) => (
          <p key={i} className="stage-note">
            <ProseView prose={note} form={form} />
          </p>
        ))}
        {work.length > 0 && (
          <div className="stage-work">
            {work.map((line, i) => (
              <p key={i}>
                <ProseView prose={line} form={form} />
              </p>
            ))}
          </div>
        )}
      </div>
      <p className="visually-hidden" aria-live={quiet ? 'off' : 'polite'} aria-atomic="true">
        {[sentence, ...notes].map((prose) => proseText(prose, form, notation)).join(' ')}
      </p>
    </section>
  );
}
