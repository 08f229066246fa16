import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { isSmall } from '../../../simplex/state.ts';
import { NeedsContext, type Needs } from '../../figures/sheet/needs.ts';
import { StepFrame } from '../../player/StepFrame.tsx';
import { setReveal } from '../../prose/display.ts';
import { QUESTION_KINDS, type Setup } from '../../store/address.ts';
import { usePlace, visit } from '../../store/place.ts';
import type { Playback } from '../../store/playback.ts';
import { START } from '../../store/position.ts';
import { panelsAt } from '../../store/presented.ts';
import { openExample } from '../../store/problem-source.ts';
import { defaultKinds } from '../../store/question-kinds.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { Choose } from './Choose.tsx';
import { Predict } from './Predict.tsx';
import './turn.css';
import { TurnBar } from './TurnBar.tsx';
import { useFocus } from './use-focus.ts';
import { useQuiz } from './use-quiz.ts';

interface Props {
  readonly playback: Playback;
  readonly onSetup: (setup: Setup) => void;
  readonly lead: ReactNode;
}

const obstacle = (why: string, way: string, take: () => void): ReactNode => (
  <div className="turn-line">
    <p className="turn-prompt">{why}</p>
    <button onClick={take}>{way}</button>
  </div>
);

/** Why this run gives the student nothing to do, with a way out; or null. */
function obstacleIn({ playback: { run, spec }, onSetup }: Props, choosing: boolean): ReactNode {
  const { opened, config } = run;
  if (!opened || !config) return null;
  if (!isSmall(opened.form))
    return obstacle('This problem is too large to work by hand.', 'Open a small one', () =>
      openExample('two-plants'),
    );
  // Floating point compares scaled numbers, so its picks could not be told from those on screen.
  if (config.arithmetic !== 'exact')
    return obstacle('Your turn works in exact arithmetic.', 'Use exact arithmetic', () =>
      visit({ arithmetic: 'exact', position: START }),
    );
  if (!choosing || opened.strategies.some(({ id, takesChoices }) => id === config.strategy && takesChoices))
    return null;
  return obstacle(
    `Under ${STRATEGY_WORDS[config.strategy].short} the entering column is not free to choose: that takes a primal strategy.`,
    `Use ${STRATEGY_WORDS[opened.defaultStrategy].short}`,
    () => onSetup({ ...spec.setup, strategy: opened.defaultStrategy, choices: [] }),
  );
}

/** The Step view, in which the student predicts each stage or makes the choices of each pivot. */
export function YourTurn(props: Props) {
  const { playback, onSetup } = props;
  const place = usePlace((current) => current);
  const { turn, ask } = place;
  const panels = panelsAt(place);
  const root = useRef<HTMLElement>(null);
  const focus = useFocus(root);
  const hindrance = obstacleIn(props, turn === 'choose');
  const predicting = turn === 'predict' && !hindrance;
  const kinds = QUESTION_KINDS.filter((kind) => (ask ?? defaultKinds(place.source)).includes(kind));
  const quiz = useQuiz(playback, predicting ? kinds : [], focus);
  const { moment } = playback;
  // By value, so that the sheet is not laid out again while the question stays.
  const written = JSON.stringify(quiz.needs);
  const needs = useMemo(() => JSON.parse(written) as Needs | null, [written]);

  // What Reveal and the tableau show is just what is to be predicted.
  useLayoutEffect(() => {
    if (predicting) setReveal(false);
  }, [predicting]);
  const shown = predicting ? panels?.map((id) => (id === 'tableau' ? 'matrix' : id)) : panels;

  return (
    <NeedsContext value={needs}>
      <StepFrame
        playback={predicting ? quiz.playback : playback}
        onSetup={onSetup}
        panels={shown}
        veiled={predicting}
        lead={props.lead}
      >
        {!playback.run.failure && (
          <section ref={root} className="turn" aria-label="Your turn">
            <TurnBar playback={playback} kinds={kinds} marks={quiz.marks} />
            {hindrance ??
              (moment &&
                (predicting ? (
                  <Predict quiz={quiz} moment={moment} />
                ) : (
                  <Choose playback={playback} moment={moment} focus={focus} />
                )))}
          </section>
        )}
      </StepFrame>
    </NeedsContext>
  );
}
