import { useId } from 'react';
import { counted } from '../../../formats/counts.ts';
import { entry } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { MarkedProse } from '../../prose/MarkedProse.tsx';
import { VariableName } from '../../prose/Name.tsx';
import { Num } from '../../prose/Num.tsx';
import { visit } from '../../store/place.ts';
import { usePlayback, type Playback } from '../../store/playback.ts';
import { END, positionOf } from '../../store/position.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { outcomeWords, promptWords } from './offer-words.ts';
import { answers, choicesBefore, offersOf, type Offer } from './offer.ts';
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

/** The latest choice that this pivot has offered: the entering column, a tie of the ratio test, or a partner. */
export function Choose({ playback, moment, focus }: Props) {
  const { form, pivot, index, stages, stage } = moment;
  const { setup } = playback.spec;
  const prompt = useId();
  const outcome = useId();
  const offers = offersOf(form, stages);
  const seek = useSeek(playback, (k) => offers.some(({ from }) => from === k), focus);
  const finished = stage.id === 'verdict';
  const offer = finished ? undefined : offers.findLast(({ from }) => from <= index);
  const own = offer && setup.choices.find((choice) => choice.pivot === pivot && answers(form, offer, choice));
  const chosen = own && form.columnNames.indexOf(own.column);

  function choose(column: number, among: Offer): void {
    const { role } = among;
    const choices = [
      ...choicesBefore(form, setup.choices, pivot, offers.slice(0, offers.indexOf(among))),
      { pivot, column: form.columnNames[column], ...(role && { role }) },
    ];
    const position = role ? positionOf(moment, among.from) : { pivot, stage: 'pricing', part: among.part };
    visit({ setup: { ...setup, choices }, position });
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
            <MarkedProse prose={promptWords(offer)} form={form} />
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
                {!offer.role && (
                  <span className="turn-rate">
                    <Num value={entry(offer.stage.hiddenPriced, j)} /> a unit
                  </span>
                )}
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
            <MarkedProse prose={outcomeWords(offer, moment, chosen)} form={form} />
          </p>
        )}
      </div>
    </>
  );
}
