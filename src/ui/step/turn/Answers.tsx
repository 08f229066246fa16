import { useState } from 'react';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { judgeNumber, type Judgement } from '../../judge/judge.ts';
import { TYPED } from '../../judge/typed-number.ts';
import { row, say } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import { judgeSet, judgeVector } from './questions/judges.ts';
import type {
  NumberQuestion,
  PickQuestion,
  Question,
  SetQuestion,
  VectorQuestion,
} from './questions/question.ts';
import { ADVICE } from './questions/slips.ts';

interface Props<Q> {
  readonly question: Q;
  readonly form: StandardForm;
  /** The id of the prompt. */
  readonly labelledBy: string;
  readonly onAnswer: (judgement: Judgement) => void;
}

/** The group takes the focus, and not its first button, which would look like a suggestion. */
function Options({ question, labelledBy, onAnswer, form }: Props<PickQuestion>) {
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

function NumberField({ question, labelledBy, onAnswer }: Props<NumberQuestion>) {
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
        {...TYPED}
        value={text}
        onChange={({ target }) => setText(target.value)}
        data-focus
      />
      <button className="primary">Check</button>
    </form>
  );
}

function VectorFields({ question, labelledBy, onAnswer, form }: Props<VectorQuestion>) {
  const [texts, setTexts] = useState(question.rows.map(() => ''));
  return (
    <form
      className="turn-options turn-vector"
      aria-labelledby={labelledBy}
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(judgeVector(question, texts));
      }}
    >
      {question.rows.map((r, k) => (
        <label key={r}>
          <ProseView prose={say`${row(r)}`} form={form} />
          <input
            {...TYPED}
            value={texts[k]}
            onChange={({ target }) => setTexts(texts.with(k, target.value))}
            data-focus={k === 0 || undefined}
          />
        </label>
      ))}
      <button className="primary">Check</button>
    </form>
  );
}

function Ticks({ question, labelledBy, onAnswer, form }: Props<SetQuestion>) {
  const [ticked, setTicked] = useState<readonly number[]>([]);
  return (
    <form
      className="turn-options turn-ticks"
      aria-labelledby={labelledBy}
      tabIndex={-1}
      data-focus
      onSubmit={(event) => {
        event.preventDefault();
        onAnswer(judgeSet(question, ticked));
      }}
    >
      {question.members.map(({ label }, k) => (
        <label key={k}>
          <input
            type="checkbox"
            checked={ticked.includes(k)}
            onChange={({ target }) =>
              setTicked(target.checked ? [...ticked, k] : ticked.filter((each) => each !== k))
            }
          />
          <ProseView prose={label} form={form} />
        </label>
      ))}
      <button className="primary">Check</button>
    </form>
  );
}

/** The means to answer a question of any shape. */
export function Answers({ question, ...props }: Props<Question>) {
  if ('options' in question) return <Options question={question} {...props} />;
  if ('members' in question) return <Ticks question={question} {...props} />;
  return 'rows' in question ? (
    <VectorFields question={question} {...props} />
  ) : (
    <NumberField question={question} {...props} />
  );
}
