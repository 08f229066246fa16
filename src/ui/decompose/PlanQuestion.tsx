import { useId, useState } from 'react';
import { LEADS } from '../judge/judge.ts';
import { TYPED } from '../judge/typed-number.ts';
import { MarkedProse } from '../prose/MarkedProse.tsx';
import { VariableName } from '../prose/Name.tsx';
import { block, say } from '../prose/prose.ts';
import { ProseView } from '../prose/ProseView.tsx';
import { allStops, isCuts, type Stop } from '../rounds/stops.ts';
import { ownColumns } from '../rounds/tables/cells.ts';
import { askedBlock, judgePlan, type Prediction } from './judge-plan.ts';
import type { Quiz } from './use-turn.ts';

interface Props {
  readonly stop: Stop;
  readonly quiz: Quiz;
}

function Fields({ stop, quiz: { answer }, asked }: Props & { asked: number }) {
  const { form } = stop;
  const columns = ownColumns(form, asked);
  const [texts, setTexts] = useState(columns.map(() => ''));
  const prompt = useId();
  const predict = (prediction: Prediction) => answer(judgePlan(stop, asked, prediction));
  return (
    <form
      aria-labelledby={prompt}
      onSubmit={(event) => {
        event.preventDefault();
        predict(texts);
      }}
    >
      <span id={prompt}>
        <ProseView prose={say`What is the best plan of ${block(asked)}?`} form={form} />
      </span>
      {columns.map((j, k) => (
        <label key={j}>
          <VariableName form={form} column={j} />{' '}
          <input
            {...TYPED}
            value={texts[k]}
            onChange={({ target }) => setTexts(texts.with(k, target.value))}
          />
        </label>
      ))}
      <button className="primary">Check</button>
      <button type="button" onClick={() => predict('unbounded')}>
        It has a ray
      </button>
      {isCuts(stop) && (
        <button type="button" onClick={() => predict('infeasible')}>
          It has no plan
        </button>
      )}
      <button
        type="button"
        className="quiet"
        onClick={() => answer({ verdict: 'shown', words: say`read it below.` })}
      >
        Show me
      </button>
    </form>
  );
}

function idleWords({ run, atEnd, number }: Stop, { firsts }: Quiz): string {
  if (!atEnd)
    return number === 1 && run.end && allStops(run).every((stop) => askedBlock(stop) === null)
      ? 'This run has nothing to predict: a question needs a few blocks, each with a few variables.'
      : 'Read this stage and step on. When a block is asked, you answer for it.';
  return `The run is over.${firsts.length > 0 ? ` You had ${firsts.filter(Boolean).length} of ${firsts.length} right at the first try.` : ''}`;
}

export function PlanQuestion({ stop, quiz }: Props) {
  const { block: asked, feedback } = quiz;
  return (
    <section className="plan-question" aria-label="Your turn">
      {asked !== null && stop.open && <Fields stop={stop} quiz={quiz} asked={asked} />}
      {asked === null && <p>{idleWords(stop, quiz)}</p>}
      <p role="status" aria-label="Feedback" data-verdict={feedback?.verdict}>
        {feedback && (
          <>
            <b>{LEADS[feedback.verdict]}</b> <MarkedProse prose={feedback.words} form={stop.form} />
          </>
        )}
      </p>
    </section>
  );
}
