import { Sheet } from '../figures/Sheet.tsx';
import { range } from '../moment/look-ups.ts';
import type { Moment } from '../moment/moment.ts';
import { Controls } from '../player/Controls.tsx';
import type { NoticeProps } from '../player/FailureAlert.tsx';
import { RunNotices } from '../player/RunNotices.tsx';
import { col } from '../prose/prose.ts';
import { placeHref } from '../store/href.ts';
import type { Transport } from '../store/playback.ts';
import { END, START } from '../store/position.ts';
import './first-visit.css';
import { WAYS_ON } from './ways-on.ts';

const PARTS = ['matrix'] as const;
/** Where the matrix must fold, the logicals go first. */
const products = ({ form }: Moment) => range(0, form.objectiveColumn).map(col);

/** The opening example before any pivot: what is special about it, and three ways on. */
export function FirstVisit({ playback, onSetup }: NoticeProps) {
  const { moment, goTo } = playback;
  const transport: Transport = {
    waiting: false,
    can: (command) => command === 'next-stage' || command === 'next-pivot' || command === 'end',
    move: (command) => goTo(command === 'end' ? END : START),
  };
  return (
    <div className="step">
      <div className="step-bar">
        <div className="step-controls">
          <Controls transport={transport} />
          <div className="position" role="status" aria-label="Position">
            <span className="position-main">Before the first pivot</span>
          </div>
        </div>
        <p className="first-hint">Press → to start the run.</p>
      </div>
      <RunNotices playback={playback} onSetup={onSetup} />
      <div className="first-visit">
        <div className="first-words">
          <h2>Two plants, almost two problems</h2>
          <p>
            North and South each have their own products and their own limits: the two coloured blocks. Only
            the grey rows, for steel, trucks and profit, tie them together.
          </p>
          <p>
            The usual simplex method reworks the whole table at every step. GBBF finds the same answer with
            three small pieces: one for the plants alone, one for what they share, and one that links the two.
          </p>
        </div>
        <div className="first-sheet">
          {moment && <Sheet moment={moment} parts={PARTS} named={products} bare />}
        </div>
        <nav className="ways-on" aria-label="Ways on">
          {WAYS_ON.map(({ name, detail, place }) => (
            <a key={name} href={placeHref(place)}>
              <b>{name}</b> <span>{detail}</span>
            </a>
          ))}
        </nav>
      </div>
    </div>
  );
}
