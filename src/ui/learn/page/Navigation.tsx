import { learnHref, placeHref } from '../../store/href.ts';
import { usePlace } from '../../store/place.ts';
import { LESSON_IDS, LESSONS, titleOf, type LessonId } from '../lessons/list.ts';
import { useProgress } from '../progress.ts';

interface Props {
  readonly id: LessonId;
  readonly number: number;
}

/** Turning a page keeps a lesson embedded, or on the projector. */
function usePageHref() {
  const { embed, presenter } = usePlace((place) => place);
  return (lesson: string | null, page = 1): string => learnHref({ lesson, page, embed, presenter });
}

export function Crumbs({ id }: Pick<Props, 'id'>) {
  const href = usePageHref();
  return (
    <p className="crumbs">
      <a href={href(null)}>All lessons</a> <span aria-hidden="true">›</span> {titleOf(id)}
    </p>
  );
}

/** The lesson's pages, and the way on. The last page also leads to practice. */
export function Onward({ id, number, answered }: Props & { answered: boolean }) {
  const href = usePageHref();
  const done = useProgress(({ progress }) => progress[id]);
  const { pages, practice } = LESSONS[id];
  const last = number === pages.length;
  const following = LESSON_IDS.at(LESSON_IDS.indexOf(id) + 1);
  return (
    <nav className="onward" aria-label="Pages of this lesson">
      {last && answered && (
        <a className="practice" href={placeHref(practice.place)}>
          {practice.label}
        </a>
      )}
      <ol>
        {pages.map(({ title }, k) => (
          <li key={title}>
            <a
              href={href(id, k + 1)}
              title={title}
              aria-label={`Page ${k + 1}: ${title}${done?.includes(k + 1) ? ', done' : ''}`}
              aria-current={k + 1 === number ? 'page' : undefined}
              data-done={done?.includes(k + 1) || undefined}
            >
              {k + 1}
            </a>
          </li>
        ))}
      </ol>
      <a
        className={answered ? 'link-button primary' : 'link-button'}
        href={last ? href(following ?? 'methods') : href(id, number + 1)}
      >
        {!last ? 'Next page' : following ? 'Next lesson' : 'All the methods'}
      </a>
    </nav>
  );
}
