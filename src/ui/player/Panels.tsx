import {
  memo,
  use,
  useCallback,
  useEffect,
  useMemo,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { ErrorBoundary } from '../controls/ErrorBoundary.tsx';
import { useRemBox, type Box } from '../controls/use-box.ts';
import { Sheet } from '../figures/Sheet.tsx';
import type { Moment } from '../moment/moment.ts';
import { StagePanel } from '../narration/StagePanel.tsx';
import { useNarrator } from '../narration/use-narrator.ts';
import { useAhead } from '../moment/use-ahead.ts';
import { afterPaint } from '../controls/after-paint.ts';
import { useDisplay } from '../prose/display.ts';
import { typeset } from '../prose/Formula.tsx';
import { lineTex } from '../prose/MathsView.tsx';
import { atomsOf, type Atom } from '../prose/prose.ts';
import { arrangementOf, panelsAmong } from './arrangement.ts';
import './panels.css';
import { Pictures } from './Pictures.tsx';
import { usePlay } from './play.ts';
import { SpokenOf } from './spoken-of.ts';

/** What the figures show in place of the run's own moment, and the names that they must not fold. */
export interface StandIn {
  readonly moment: Moment;
  readonly named: readonly Atom[];
  /** It is of the problem with a number changed. */
  readonly tried: boolean;
}

/** What a view adds to the stop on screen. */
export interface Extras {
  /** A note for the run's first stop. */
  readonly lead?: ReactNode;
  /** A button beside the stage's title. */
  readonly action?: ReactNode;
  /** Takes the place of the stage's words. */
  readonly band?: ReactNode;
  readonly standIn?: StandIn | null;
}

interface Props extends Extras {
  /** Null keeps the panels' place while a run starts. */
  readonly moment: Moment | null;
  /** The panels to show, with commas between. */
  readonly panels: string;
  readonly veiled: boolean;
}

/** In rem. */
const TALL_BAND = 18;

function Arranged(props: Props & { moment: Moment; box: Box }) {
  const { moment, panels, veiled, lead, action, band, standIn, box } = props;
  const { form, pivot, index } = moment;
  const arrangement = useMemo(
    () => arrangementOf(form, panelsAmong(panels.split(',')), box),
    [form, panels, box],
  );
  const { parts, stage, pictures, shape, sheetHeight, picturesWidth, allPictures, wideStage } = arrangement;
  const narrator = useNarrator(stage ? moment : null);
  const notation = useDisplay((display) => display.notation);
  const narration = useAhead(
    moment,
    useCallback(
      (at: Moment) => {
        const told = stage ? narrator(at) : null;
        for (const line of told ? [told.formula ?? [], ...told.numbers] : [])
          typeset(lineTex(line, form, notation));
        return told;
      },
      [stage, narrator, form, notation],
    ),
  );
  const spokenOf = use(SpokenOf);
  const named = useCallback(
    (at: Moment) => standIn?.named ?? [...spokenOf, ...atomsOf((stage && narrator(at)?.sentence) || [])],
    [standIn, spokenOf, stage, narrator],
  );
  // The sheet and the sentence answer a key at once, and the pictures follow in the next frame.
  const [pictured, setPictured] = useState(moment);
  useEffect(() => afterPaint(() => setPictured(moment)), [moment]);
  const playing = usePlay((play) => play.playing);
  const sizes = { '--sheet': `${sheetHeight}rem`, '--pictures': `${picturesWidth}rem` };
  return (
    <div className="arranged" data-shape={shape} style={sizes as CSSProperties}>
      {parts.length > 0 && (
        <div className="sheet-place">
          <ErrorBoundary resetKey={moment}>
            <Sheet moment={standIn?.moment ?? moment} parts={parts} named={named} veiled={veiled} />
          </ErrorBoundary>
        </div>
      )}
      {stage && (
        <div data-panel="stage">
          {band}
          {narration && !band && (
            <StagePanel
              form={form}
              outcome={moment.stage.id === 'verdict' ? moment.stage.outcome : undefined}
              narration={narration}
              lead={pivot === 1 && index === 0 && lead}
              action={action}
              wide={wideStage}
              tall={box.height - sheetHeight > TALL_BAND}
              quiet={playing}
            />
          )}
        </div>
      )}
      {pictures.length > 0 && (
        <Pictures
          moment={pictured.form === form ? pictured : moment}
          plan={standIn?.moment}
          among={pictures}
          all={allPictures}
        />
      )}
    </div>
  );
}

/** The sheet, the stage and the pictures. A long run reports many times a second, and they are not drawn again for that. */
export const Panels = memo(function Panels({ moment, ...props }: Props) {
  const { ref, box } = useRemBox();
  return (
    <div ref={ref} className="panels">
      <ErrorBoundary resetKey={moment}>
        {moment && box && <Arranged {...props} moment={moment} box={box} />}
      </ErrorBoundary>
    </div>
  );
});
