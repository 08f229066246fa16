import { useState } from 'react';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { judgeNumber, type Judgement } from '../../judge/judge.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import type { NumberQuestion, PickQuestion } from './questions/question.ts';
import { ADVICE } from './questions/slips.ts';

interface Props<Q> {
  readonly question: Q;
  /** The id of the prompt. */
  readonly labelledBy: string;
  readonly onAnswer: (judgement: Judgement) => void;
}

/** The group takes the focus, and not its first button, which would look like a suggestion. */
export function Options({
  question,
  labelledBy,
  onAnswer,
  form,
}: Props<PickQuestion> & { form: StandardForm }) {
  const [tried, setTried] = useState<readonly number[]>([]);
  return (
    <div className="turn-options" role="group" aria-labelledby={labelledBy} tabIndex={-1} data-focus>
      {question.options.map((option, k) => (
        <button
          key={k}
          data-tried={tried.includes(k) || undefined}
          onClick={() => {
            setTried([...tried, k]);
            onAnswer(option);
          }}
        >
          <ProseView prose={option.label} form={form} />
          {tried.includes(k) && <span className="visually-hidden">, tried</span>}
        </button>
      ))}
    </div>
  );
}

/** A plain keyboard, since a phone's number pad has no slash and often no minus. */
export function NumberField({ question, labelledBy, onAnswer }: Props<NumberQuestion>) {
  const [text, setText] = useState('');
  return (
    <form
      className="turn-options"
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(judgeNumber(question, text, ADVICE));
      }}
    >
      <input
        aria-labelledby={labelledBy}
        placeholder="fraction or decimal"
        autoComplete="off"
        autoCapitalize="none"
        spellCheck={false}
        value={text}
        onChange={({ target }) => setText(target.value)}
        data-focus
      />
      <button className="primary">Check</button>
    </form>
  );
}
