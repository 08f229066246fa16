import { useId, useState } from 'react';
import { LEADS } from '../../judge/judge.ts';
import type { Moment } from '../../moment/moment.ts';
import { useDisplay } from '../../prose/display.ts';
import { MarkedProse } from '../../prose/MarkedProse.tsx';
import { MathsView } from '../../prose/MathsView.tsx';
import { proseText } from '../../prose/write.ts';
import { QUESTION_KINDS } from '../../store/address.ts';
import { START } from '../../store/position.ts';
import { Answers } from './Answers.tsx';
import { KIND_NAMES, scoreText, type Grade } from './score.ts';
import type { Quiz } from './use-quiz.ts';

function Results({ marks }: { marks: readonly Grade[] }) {
  return (
    <ul className="turn-results" aria-label="Right at the first try">
      {QUESTION_KINDS.map((kind) => {
        const own = marks.filter((mark) => mark.kind === kind);
        return (
          own.length > 0 && (
            <li key={kind}>
              {KIND_NAMES[kind]}: <b>{scoreText(own)}</b>
            </li>
          )
        );
      })}
    </ul>
  );
}

/** The question, the means to answer it, and what is said of the answer. */
export function Predict({ quiz, moment }: { quiz: Quiz; moment: Moment }) {
  const { question, key, revealed, feedback, marks, answer, next } = quiz;
  const { form } = moment;
  const [hinted, setHinted] = useState<string | null>(null);
  const notation = useDisplay((display) => display.notation);
  const prompt = useId();
  const asking = revealed ? null : question;
  const finished = !question && moment.stage.id === 'verdict';

  function startAgain(): void {
    quiz.forget();
    quiz.playback.goTo(START);
  }

  return (
    <>
      <div className="turn-line">
        <p id={prompt} className="turn-prompt" data-idle={!asking || undefined}>
          {question ? (
            <MarkedProse prose={question.prompt} form={form} />
          ) : finished ? (
            `The run is over.${marks.length > 0 ? ` You had ${scoreText(marks)} right at the first try.` : ''}`
          ) : (
            'Read this stage and step on, or go straight to the next question.'
          )}
        </p>
        {asking ? (
          <>
            <Answers key={key} question={asking} form={form} labelledBy={prompt} onAnswer={answer} />
            <div className="turn-help">
              <button
                className="quiet"
                aria-expanded={hinted === key}
                onClick={() => setHinted(hinted === key ? null : key)}
              >
                Hint
              </button>
              <button className="quiet" onClick={() => answer({ verdict: 'shown', words: asking.solution })}>
                Show me
              </button>
            </div>
          </>
        ) : (
          <button className="primary" onClick={finished ? startAgain : next} data-focus>
            {finished ? 'Start again' : 'Next question'}
          </button>
        )}
      </div>
      <div className="turn-feedback" role="status" aria-label="Feedback" aria-atomic="false">
        {feedback && (
          <p data-verdict={feedback.verdict}>
            <b>{LEADS[feedback.verdict]}</b> <MarkedProse prose={feedback.words} form={form} />
          </p>
        )}
        {asking && hinted === key && (
          <div className="turn-hint">
            <MarkedProse prose={asking.hint} form={form} />{' '}
            {'sum' in asking && <MathsView maths={asking.sum} form={form} />}
          </div>
        )}
        {asking?.given && (
          <p className="turn-hint">
            <MarkedProse prose={asking.given} form={form} />
          </p>
        )}
        {finished && marks.length > 0 && <Results marks={marks} />}
      </div>
      <p className="visually-hidden" aria-live="polite">
        {asking && `Your turn. ${proseText(asking.prompt, form, notation)}`}
      </p>
    </>
  );
}
