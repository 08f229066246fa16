import { useMemo, useRef, useState } from 'react';
import { roundPanelsAmong } from '../../rounds/panels.ts';
import { RoundsFrame } from '../../rounds/RoundsFrame.tsx';
import { positionOfStop, stopAt, type Stop } from '../../rounds/stops.ts';
import { useStops } from '../../rounds/use-stops.ts';
import { placeHref } from '../../store/href.ts';
import type { Position } from '../../store/position.ts';
import type { Page, Shot } from '../lesson.ts';
import { braked } from './braked.ts';
import { Frames } from './Frames.tsx';
import { Look } from './Look.tsx';

interface Props {
  readonly page: Page;
  readonly shot: Shot;
  readonly at: Stop;
  /** The question is still open. */
  readonly held: boolean;
}

const order = (a: Stop | null, b: Stop): number => (a ? a.number - b.number || a.index - b.index : 1);

/** The real Decompose view, taken to a page's shot. The reader may step away from it, and come back. */
export function RoundScene({ page, shot, at, held }: Props) {
  const [moved, setMoved] = useState<{ shot: Shot; position: Position } | null>(null);
  const start = useMemo(() => positionOfStop(at), [at]);
  const position = moved?.shot === shot ? moved.position : start;
  const stepping = useStops(at.run, position, (to) =>
    setMoved(held && order(stopAt(at.run, to), at) > 0 ? null : { shot, position: to }),
  );
  const there = order(stepping.stop, at) === 0;
  const box = useRef<HTMLElement>(null);
  const source = { kind: 'example', id: page.example } as const;
  return (
    <section ref={box} className="scene" aria-label="The run">
      <RoundsFrame
        rounds={braked(stepping, held && there)}
        stop={there ? at : stepping.stop}
        panels={roundPanelsAmong(shot.panels)}
        veiled={held}
      >
        <div className="look">
          {there ? (
            <Look shot={shot} />
          ) : (
            <button onClick={() => setMoved(null)}>Back to the lesson’s moment</button>
          )}
          <a href={placeHref({ view: 'decompose', source, position })}>Open in Decompose</a>
        </div>
      </RoundsFrame>
      {there && <Frames within={box} selectors={shot.frames} />}
    </section>
  );
}
