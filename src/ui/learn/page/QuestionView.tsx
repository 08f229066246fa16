import { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import type { StandardForm } from '../../../problem/standard-form.ts';
import { judgeNumber, type Judgement } from '../../judge/judge.ts';
import { Num } from '../../prose/Num.tsx';
import { say, type Prose } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import type { Option, Question } from '../lesson.ts';
import { Paragraphs } from './Premise.tsx';

interface Props {
  readonly question: Question;
  readonly form: StandardForm;
  readonly answered: boolean;
  readonly onAnswered: () => void;
  readonly onAskAgain: () => void;
  /** The explanation, which waits for the answer. */
  readonly children: ReactNode;
}

/** A name or a word, of which several fit on a line. */
const isBrief = ({ label }: Option): boolean =>
  label.length === 1 && (typeof label[0] !== 'string' || label[0].length <= 8);

function NumberField({ onCheck }: { onCheck: (text: string) => void }) {
  const [text, setText] = useState('');
  return (
    <form
      className="actions"
      onSubmit={(event) => {
        event.preventDefault();
        onCheck(text);
      }}
    >
      <input
        aria-label="Your answer"
        placeholder="A number"
        autoComplete="off"
        spellCheck={false}
        maxLength={40}
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button className="primary">Check</button>
    </form>
  );
}

export function QuestionView({ question, form, answered, onAnswered, onAskAgain, children }: Props) {
  const [wrong, setWrong] = useState<Prose | null>(null);
  const [tried, setTried] = useState<readonly number[]>([]);
  /** What the reader last did here; null on coming to the page. */
  const [did, setDid] = useState<'right' | 'shown' | 'again' | null>(null);
  const asked = useId();

  // The control that was pressed is gone, so the focus goes to what took its place.
  const reply = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (did === null) return;
    reply.current?.focus({ preventScroll: true });
    reply.current?.scrollIntoView({ block: 'nearest' });
  }, [did]);

  const feedback = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (wrong) feedback.current?.scrollIntoView({ block: 'nearest' });
  }, [wrong]);

  const settle = (how: 'right' | 'shown'): void => {
    setDid(how);
    setWrong(null);
    setTried([]);
    onAnswered();
  };
  const judge = ({ verdict, words }: Judgement): void =>
    verdict === 'right' ? settle('right') : setWrong(verdict === 'wrong' ? say`Not quite. ${words}` : words);

  return (
    <div className="question" role="group" aria-labelledby={asked}>
      <div id={asked} className="question-ask">
        <Paragraphs paragraphs={[question.ask]} form={form} />
      </div>
      <div ref={reply} className="question-reply" tabIndex={-1}>
        {answered ? (
          <>
            <p className="question-answer">
              <b>{did === 'right' ? '✓ Right:' : 'Answer:'}</b>{' '}
              {'options' in question ? (
                <ProseView
                  prose={question.options.flatMap(({ label, right }) => (right ? label : []))}
                  form={form}
                />
              ) : (
                <Num value={question.answer} />
              )}
            </p>
            {children}
          </>
        ) : 'options' in question ? (
          <div className="question-options" data-brief={question.options.every(isBrief) || undefined}>
            {question.options.map(({ label, right, whyNot }, k) => (
              <button
                key={k}
                data-tried={tried.includes(k) || undefined}
                onClick={() => {
                  setTried([...tried, k]);
                  judge({ verdict: right ? 'right' : 'wrong', words: whyNot });
                }}
              >
                <ProseView prose={label} form={form} />
              </button>
            ))}
          </div>
        ) : (
          <NumberField onCheck={(text) => judge(judgeNumber(question, text, question.hint))} />
        )}
      </div>
      <div ref={feedback} className="question-feedback" role="status" aria-label="Feedback">
        {wrong && <Paragraphs paragraphs={[wrong]} form={form} />}
      </div>
      <button
        className="quiet question-other"
        onClick={() => {
          if (!answered) return settle('shown');
          setDid('again');
          onAskAgain();
        }}
      >
        {answered ? 'Ask me again' : 'Show me'}
      </button>
    </div>
  );
}
