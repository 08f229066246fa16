import { createContext, use, useId, useMemo, type ReactNode } from 'react';
import type { Moment } from '../moment/moment.ts';
import { ExplanationView } from './explain/ExplanationView.tsx';
import { usePointed } from './explain/pointed.ts';
import './figure.css';
import './marks.css';

interface Frame {
  readonly moment: Moment;
  readonly figure: string;
}

const FrameContext = createContext<Frame | null>(null);

/** The moment and the name of the figure around a component. */
export function useFrame(): Frame {
  const frame = use(FrameContext);
  if (!frame) throw new Error('This component belongs inside a Figure');
  return frame;
}

interface FigureProps {
  readonly moment: Moment;
  readonly name: 'matrix' | 'tableau' | 'factors' | 'polygons';
  readonly caption: string;
  /** Beside the caption. */
  readonly aside?: ReactNode;
  /** The foot of the figure. An explanation takes its place while the reader points at a number. */
  readonly legend?: ReactNode;
  readonly children?: ReactNode;
}

export function Figure({ moment, name, caption, aside, legend, children }: FigureProps) {
  const id = useId();
  const frame = useMemo(() => ({ moment, figure: name }), [moment, name]);
  const pointed = usePointed(moment.stage);
  return (
    <figure className="figure" data-figure={name} aria-labelledby={id}>
      <figcaption>
        <span id={id} className="figure-title">
          {caption}
        </span>
        {aside}
      </figcaption>
      <FrameContext value={frame}>{children}</FrameContext>
      <div className="figure-foot">
        {legend}
        <p className="explanation" aria-live="polite">
          {pointed?.figure === name && <ExplanationView form={moment.form} pointed={pointed} />}
        </p>
      </div>
    </figure>
  );
}
