import { lazy, Suspense, useMemo, useRef, useState, type ReactNode } from 'react';
import type { StandardForm } from '../../problem/standard-form.ts';
import type { Outcome } from '../../simplex/outcome.ts';
import { Dialog } from '../controls/Dialog.tsx';
import { useDisplay } from '../prose/display.ts';
import { MathsView } from '../prose/MathsView.tsx';
import { ProseView } from '../prose/ProseView.tsx';
import { SymbolLegend } from '../prose/SymbolLegend.tsx';
import { TermText } from '../prose/TermText.tsx';
import { proseText } from '../prose/write.ts';
import type { Narration } from './narration.ts';
import './stage-panel.css';
import { useFoldAway } from './use-fold-away.ts';

const SaveSolution = lazy(async () => ({ default: (await import('./SaveSolution.tsx')).SaveSolution }));

interface Props {
  readonly form: StandardForm;
  /** At a verdict. An optimum can be saved. */
  readonly outcome?: Outcome;
  readonly narration: Narration;
  /** A first note, from the view. */
  readonly lead?: ReactNode;
}

/** A low band tells this many lines of the work, and More tells all. */
const WORK_LINES = 2;

/** The ranks say what gives way first: the symbols' legend, further work, further notes, and then the numbers. */
function Words({ form, narration: { sentence, notes, work }, lead, whole }: Props & { whole?: boolean }) {
  return (
    <>
      <p className="stage-sentence">
        <ProseView prose={sentence} form={form} />
      </p>
      {lead && (
        <p className="stage-note" data-rank={21}>
          {lead}
        </p>
      )}
      {notes.map((note, i) => (
        <p key={i} className="stage-note" data-rank={i === 0 ? 3 : 22 + i}>
          <ProseView prose={note} form={form} />
        </p>
      ))}
      {work.slice(0, whole ? undefined : WORK_LINES).map((line, i) => (
        <p key={i} className="stage-work" data-rank={i === 0 ? 20 : 30 + i}>
          <ProseView prose={line} form={form} />
        </p>
      ))}
    </>
  );
}

function Sums({ form, outcome, narration: { formula, symbols, numbers } }: Props) {
  return (
    <>
      {formula && (
        <div className="stage-formula" data-rank={1}>
          <MathsView maths={formula} form={form} />
        </div>
      )}
      {numbers.map((line, i) => (
        <div key={i} data-rank={4 + i}>
          <MathsView maths={line} form={form} />
        </div>
      ))}
      {outcome?.status === 'optimal' && (
        <div className="stage-save screen-only" data-rank={19}>
          <Suspense>
            <SaveSolution form={form} outcome={outcome} />
          </Suspense>
        </div>
      )}
      {symbols.length > 0 && (
        <div className="stage-symbols" data-rank={50}>
          <SymbolLegend symbols={symbols} />
        </div>
      )}
    </>
  );
}

interface PanelProps extends Props {
  /** Whether the words and the numbers stand side by side. */
  readonly wide: boolean;
  /** Whether there is room to try every line of the work. */
  readonly tall: boolean;
  /** Stops the announcements, which would pile up during play. */
  readonly quiet: boolean;
  /** A button of the view's, beside the title. */
  readonly action?: ReactNode;
}

/** The stage in words and numbers. What has no room in its box is under More. */
export function StagePanel({ wide, tall, quiet, action, ...props }: PanelProps) {
  const { form, narration } = props;
  const { title, skipped, sentence, notes, work } = narration;
  const notation = useDisplay((display) => display.notation);
  const panel = useRef<HTMLElement>(null);
  const content = useMemo(() => [narration, notation, wide, tall], [narration, notation, wide, tall]);
  const folded = useFoldAway(panel, content);
  const [open, setOpen] = useState(false);

  return (
    <>
      <section ref={panel} className="stage-panel" aria-label="This stage" data-wide={wide || undefined}>
        <div className="stage-words" data-folds>
          <div className="stage-head">
            <h2>
              <TermText text={title} plain /> {skipped && <span className="stage-skipped">skipped</span>}
            </h2>
            {action}
            <button
              className="stage-more screen-only"
              aria-haspopup="dialog"
              style={{ visibility: folded || (!tall && work.length > WORK_LINES) ? undefined : 'hidden' }}
              onClick={() => setOpen(true)}
            >
              More
            </button>
          </div>
          <Words {...props} whole={tall} />
          {!wide && <Sums {...props} />}
        </div>
        {wide && (
          <div className="stage-sums" data-folds>
            <Sums {...props} />
          </div>
        )}
        <p className="visually-hidden" aria-live={quiet ? 'off' : 'polite'} aria-atomic="true">
          {[sentence, ...notes].map((prose) => proseText(prose, form, notation)).join(' ')}
        </p>
      </section>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          <div className="stage-words stage-whole" role="group" aria-label="The whole stage" tabIndex={0}>
            <Words {...props} whole />
            <Sums {...props} />
          </div>
        </Dialog>
      )}
    </>
  );
}
