import { useMemo, useRef, useState, type ReactNode } from 'react';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { Dialog } from '../../controls/Dialog.tsx';
import { useFoldAway } from '../../narration/use-fold-away.ts';
import { useDisplay } from '../../prose/display.ts';
import type { Prose } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';

export interface Telling {
  readonly sentence: Prose;
  readonly caveats: readonly Prose[];
  readonly solve: Prose;
  readonly ends: readonly Prose[];
}

interface Props {
  readonly form: StandardForm;
  readonly telling: Telling;
  /** The buttons under the words. */
  readonly children: ReactNode;
}

function Lines({ form, telling: { sentence, caveats, solve, ends } }: Omit<Props, 'children'>) {
  const line = (prose: Prose, className: string, rank: number) => (
    <p key={rank} className={className} data-rank={rank}>
      <ProseView prose={prose} form={form} />
    </p>
  );
  return (
    <>
      <p className="stage-sentence" aria-live="polite" aria-atomic="true">
        <ProseView prose={sentence} form={form} />
      </p>
      {line(solve, 'stage-work', 2)}
      {ends.map((end, i) => line(end, 'stage-work', 3 + i))}
      {caveats.map((caveat, i) => line(caveat, 'stage-note', i === 0 ? 1 : 6))}
    </>
  );
}

/** What has no room is under More, as at any stage. */
export function RangeWords({ form, telling, children }: Props) {
  const notation = useDisplay((display) => display.notation);
  const panel = useRef<HTMLDivElement>(null);
  const content = useMemo(() => [telling, notation], [telling, notation]);
  const folded = useFoldAway(panel, content);
  const [open, setOpen] = useState(false);
  return (
    <div ref={panel} className="range-words">
      <div className="stage-words" data-folds>
        <Lines form={form} telling={telling} />
      </div>
      <div className="range-tools screen-only">
        {children}
        <button
          className="stage-more"
          aria-haspopup="dialog"
          style={{ visibility: folded ? undefined : 'hidden' }}
          onClick={() => setOpen(true)}
        >
          More
        </button>
      </div>
      {open && (
        <Dialog title="This range" onClose={() => setOpen(false)}>
          <div className="stage-words stage-whole">
            <Lines form={form} telling={telling} />
          </div>
        </Dialog>
      )}
    </div>
  );
}
