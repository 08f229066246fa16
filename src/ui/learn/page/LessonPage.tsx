import { useEffect, useMemo, useState } from 'react';
import { Alert } from '../../controls/Alert.tsx';
import { ErrorBoundary } from '../../controls/ErrorBoundary.tsx';
import { SpokenOf } from '../../player/spoken-of.ts';
import { atomsOf } from '../../prose/prose.ts';
import { shotOf, type Page } from '../lesson.ts';
import { LESSONS, type LessonId } from '../lessons/list.ts';
import { markAnswered, useProgress } from '../progress.ts';
import { record } from '../record.ts';
import type { Recording } from '../recording.ts';
import { Title } from '../Title.tsx';
import './lesson.css';
import { Crumbs, Onward } from './Navigation.tsx';
import { NumbersAgain, Paragraphs, Premise } from './Premise.tsx';
import { QuestionView } from './QuestionView.tsx';
import { Scene } from './Scene.tsx';

interface Props {
  readonly id: LessonId;
  readonly number: number;
}

type Loaded = { readonly runs: Recording[] } | { readonly fault: string } | null;

function useRecordings({ example, strategies, method }: Page): [Loaded, retry: () => void] {
  const [attempt, setAttempt] = useState(0);
  const key = [example, ...strategies, method, attempt].join();
  const [state, setState] = useState<{ key: string; loaded: Loaded } | null>(null);
  useEffect(() => {
    let wanted = true;
    void Promise.all(strategies.map((strategy) => record(example, strategy, method)))
      .then(
        (runs) => ({ runs }),
        (error: unknown) => ({ fault: error instanceof Error ? error.message : String(error) }),
      )
      .then((loaded) => wanted && setState({ key, loaded }));
    return () => {
      wanted = false;
    };
  }, [key, example, strategies, method]);
  return [state?.key === key ? state.loaded : null, () => setAttempt(attempt + 1)];
}

function Spread({ id, number }: Props) {
  const page = LESSONS[id].pages[number - 1];
  const [loaded, retry] = useRecordings(page);
  const script = useMemo(
    () => (loaded && 'runs' in loaded ? page.write(...loaded.runs) : null),
    [page, loaded],
  );

  const [askedAgain, setAskedAgain] = useState<Page | null>(null);
  const answered =
    useProgress(({ progress }) => progress[id]?.includes(number) ?? false) && askedAgain !== page;
  const shot = useMemo(() => script && shotOf(script, answered), [script, answered]);
  const form = script?.before.at.form;
  const spokenOf = useMemo(
    () => (script && shot ? atomsOf([shot.look, script.question.ask, ...script.text].flat()) : []),
    [script, shot],
  );

  return (
    <div className="lesson">
      <section className="lesson-column" aria-label="Lesson">
        <div key={`${id} ${number}`} className="lesson-scroll">
          <div className="lesson-premise">
            <Crumbs id={id} />
            <Title>{page.title}</Title>
            {script && form && <Premise script={script} form={form} />}
            {!loaded && <p className="loading">Solving the example…</p>}
            {loaded && 'fault' in loaded && (
              <Alert message={`The lesson’s example could not be solved. ${loaded.fault}`}>
                <button onClick={retry}>Try again</button>
              </Alert>
            )}
          </div>
          {script && form && <NumbersAgain script={script} form={form} />}
          {script && form && (
            <QuestionView
              question={script.question}
              form={form}
              answered={answered}
              onAnswered={() => {
                markAnswered(id, number);
                setAskedAgain(null);
              }}
              onAskAgain={() => setAskedAgain(page)}
            >
              <Paragraphs paragraphs={script.explanation} form={form} />
            </QuestionView>
          )}
        </div>
        <Onward id={id} number={number} answered={answered} />
      </section>
      <SpokenOf value={spokenOf}>{shot && <Scene page={page} shot={shot} held={!answered} />}</SpokenOf>
    </div>
  );
}

/** One page of a lesson: its text and question beside the view that it drives. */
export function LessonPage(props: Props) {
  return (
    <ErrorBoundary resetKey={`${props.id} ${props.number}`}>
      <Spread {...props} />
    </ErrorBoundary>
  );
}
