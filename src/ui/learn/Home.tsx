import { useState } from 'react';
import { learnHref, placeHref } from '../store/href.ts';
import { Article } from './Article.tsx';
import { LESSON_IDS, LESSONS, METHODS_TITLE, PARTS, titleOf, type LessonId } from './lessons/list.ts';
import { forgetProgress, pagesLeft, useProgress } from './progress.ts';

const LEAD =
  'A short course for someone who knows the simplex tableau. Each lesson takes about five minutes, on a real ' +
  'run of the method, and asks before it tells.';

type Way = readonly [title: string, line: string, href: string];

const YOUR_TURN: readonly Way[] = [
  [
    'Predict',
    'Say what each stage will find before it shows you. A wrong answer is explained.',
    placeHref({ turn: 'predict' }),
  ],
  [
    'Choose',
    'Pick the entering columns yourself, and see where the run goes.',
    placeHref({ turn: 'choose' }),
  ],
  [
    'Exercises',
    'A fresh problem of your own, made to show the update case that you pick.',
    placeHref({ source: { kind: 'exercise', shows: '3', set: '', seed: null } }),
  ],
];

const REFERENCE: readonly Way[] = [
  [
    METHODS_TITLE,
    'The classic methods as choices on one simplex method, and how Dantzig–Wolfe differs.',
    learnHref({ lesson: 'methods' }),
  ],
  ['Glossary', 'Every word and symbol that the screens use.', learnHref({ lesson: 'glossary' })],
];

function Ways({ title, ways }: { title: string; ways: readonly Way[] }) {
  return (
    <section>
      <h3>{title}</h3>
      <ul className="contents">
        {ways.map(([name, line, href]) => (
          <li key={name}>
            <a href={href}>{name}</a>
            <p>{line}</p>
          </li>
        ))}
      </ul>
    </section>
  );
}

function StartOver() {
  const [asked, setAsked] = useState(false);
  return (
    <>
      <button className="quiet" aria-expanded={asked} onClick={() => setAsked(!asked)}>
        Start over
      </button>
      {asked && <button onClick={forgetProgress}>Yes, forget my answers</button>}
    </>
  );
}

/** The table of contents, with how far the reader has come. */
export function Home() {
  const { progress, unsaved } = useProgress();
  const left = (id: LessonId): number[] => pagesLeft(progress, id, LESSONS[id].pages.length);
  const resume = (id: LessonId): string => learnHref({ lesson: id, page: left(id).at(0) ?? 1 });
  const next = LESSON_IDS.find((id) => left(id).length > 0);
  const begun = LESSON_IDS.some((id) => left(id).length < LESSONS[id].pages.length);

  const standing = (id: LessonId): string => {
    const { length } = LESSONS[id].pages;
    const done = length - left(id).length;
    return done === length ? '✓ Done' : done > 0 ? `${done} of ${length}` : '';
  };

  return (
    <Article front title="The simplex method, one block at a time" lead={LEAD}>
      <div className="actions">
        <a className="link-button primary" href={next ? resume(next) : learnHref({ lesson: 'methods' })}>
          {begun ? `Continue with ${titleOf(next ?? 'methods')}` : 'Start the first lesson'}
        </a>
        {begun && <StartOver />}
      </div>
      {unsaved && (
        <p className="notice">
          This browser is not saving your progress, so it lasts only until you close the page.
        </p>
      )}
      <div className="home-columns">
        <div>
          {PARTS.map(({ title, from, ids }) => (
            <section key={title}>
              <h3>{title}</h3>
              <ol className="contents" start={from + 1} style={{ counterReset: `lesson ${from}` }}>
                {ids.map((id) => (
                  <li key={id}>
                    <a href={resume(id)}>{LESSONS[id].title}</a>
                    <span className="standing">{standing(id)}</span>
                    <p>{LESSONS[id].summary}</p>
                  </li>
                ))}
              </ol>
            </section>
          ))}
        </div>
        <div>
          <Ways title="Your turn" ways={YOUR_TURN} />
          <Ways title="To finish, and to look up" ways={REFERENCE} />
        </div>
      </div>
    </Article>
  );
}
