import { useId } from 'react';
import { counted } from '../../../formats/counts.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { MarkedProse } from '../../prose/MarkedProse.tsx';
import { VariableName } from '../../prose/Name.tsx';
import { Num } from '../../prose/Num.tsx';
import { col, say, type Prose } from '../../prose/prose.ts';
import { visit } from '../../store/place.ts';
import { usePlayback, type Playback } from '../../store/playback.ts';
import { END } from '../../store/position.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { choicesBefore, offerOf, type Offer } from './offer.ts';
import { aimOf } from './questions/entering.ts';
import { useSeek } from './stops.ts';

interface Props {
  readonly playback: Playback;
  readonly moment: Moment;
  readonly focus: () => void;
}

const stay = (): void => undefined;

/** Runs the strategy with no choices, to set beside the student's path. */
function OwnPath({ playback: { spec }, moment }: Omit<Props, 'focus'>) {
  const { end, summaries } = usePlayback({ ...spec, setup: { ...spec.setup, choices: [] } }, END, stay).run;
  const name = STRATEGY_WORDS[moment.config.strategy].short;
  return end && ` Left to itself, ${name} takes ${summaries.length}.`;
}

function outcomeWords({ pricing }: Offer, { stages, config, pivot, summaries }: Moment): Prose {
  const name = STRATEGY_WORDS[config.strategy].short;
  const entering = stages.findLast((stage) => stage.id === 'ratio')?.entering;
  if (entering === undefined) return [];
  if (pricing.rule !== 'student') return say`If you just step on, ${name} takes ${col(entering)}.`;
  const leaving = summaries.at(pivot - 1)?.leaving;
  const result =
    leaving === undefined
      ? say`nothing stops it`
      : leaving === entering
        ? say`it goes to its other bound`
        : say`${col(leaving)} leaves`;
  return say`You bring in ${col(entering)}, and ${result}. The run goes on from there.`;
}

/** The attractive columns of this pivot, each with its reduced cost. */
export function Choose({ playback, moment, focus }: Props) {
  const { form, pivot, index, stages, stage } = moment;
  const { setup } = playback.spec;
  const prompt = useId();
  const outcome = useId();
  const coming = offerOf(stages);
  const seek = useSeek(playback, (k) => k === coming?.from, focus);
  const finished = stage.id === 'verdict';
  const offer = coming && index >= coming.from && !finished ? coming : null;
  const chosen = offer?.pricing.rule === 'student' ? offer.pricing.entering?.column : undefined;

  function choose(column: number, { part }: Offer): void {
    const choices = [...choicesBefore(setup.choices, pivot), { pivot, column: form.columnNames[column] }];
    visit({ setup: { ...setup, choices }, position: { pivot, stage: 'pricing', part } });
    focus();
  }

  return (
    <>
      <div className="turn-line">
        <p
          id={prompt}
          className="turn-prompt"
          data-idle={!offer || undefined}
          tabIndex={-1}
          data-focus={finished || undefined}
        >
          {offer ? (
            <MarkedProse
              prose={
                offer.columns.length === 1
                  ? say`Only one column would ${aimOf(offer.pricing)} here.`
                  : say`Each of these would ${aimOf(offer.pricing)}. Which do you bring in?`
              }
              form={form}
            />
          ) : finished ? (
            <>
              This path takes {counted(pivot - 1, 'pivot')}.
              {setup.choices.length > 0 && <OwnPath playback={playback} moment={moment} />}
            </>
          ) : (
            'There is no column to choose at this stage.'
          )}
        </p>
        {offer && (
          <div
            className="turn-options"
            role="group"
            aria-labelledby={prompt}
            tabIndex={-1}
            data-focus={chosen === undefined || undefined}
          >
            {offer.columns.map((j) => (
              <button key={j} aria-pressed={j === chosen} onClick={() => choose(j, offer)}>
                <VariableName form={form} column={j} />{' '}
                <span className="turn-rate">
                  <Num value={entry(offer.pricing.hiddenPriced, j)} /> a unit
                </span>
              </button>
            ))}
          </div>
        )}
        {!finished && (
          <button
            className={offer && chosen === undefined ? undefined : 'primary'}
            aria-describedby={outcome}
            onClick={() => seek(index + 1)}
            data-focus
          >
            Next choice
          </button>
        )}
      </div>
      <div id={outcome} className="turn-feedback" role="status" aria-label="Feedback">
        {offer && (
          <p>
            <MarkedProse prose={outcomeWords(offer, moment)} form={form} />
          </p>
        )}
      </div>
    </>
  );
}
