import { Alert } from '../controls/Alert.tsx';
import { quoted } from '../store/address.ts';
import { learnHref } from '../store/href.ts';
import { usePlace } from '../store/place.ts';
import { Glossary } from './glossary/Glossary.tsx';
import { Home } from './Home.tsx';
import './learn.css';
import { isLessonId, LESSONS, titleOf } from './lessons/list.ts';
import { Methods } from './methods/Methods.tsx';
import { LessonPage } from './page/LessonPage.tsx';

export function LearnView() {
  const { lesson, page, term } = usePlace((place) => place);
  if (lesson === null) return <Home />;
  if (lesson === 'glossary') return <Glossary term={term} />;
  if (lesson === 'methods') return <Methods />;
  if (!isLessonId(lesson))
    return (
      <Alert message={`There is no lesson called ${quoted(lesson)}.`}>
        <a href={learnHref({})}>See all lessons</a>
      </Alert>
    );
  const { length } = LESSONS[lesson].pages;
  if (page > length)
    return (
      <Alert message={`This link asks for page ${page}, but “${titleOf(lesson)}” has ${length} pages.`}>
        <a href={learnHref({ lesson })}>Start the lesson</a>
      </Alert>
    );
  return <LessonPage id={lesson} number={page} />;
}
