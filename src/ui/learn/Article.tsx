import type { ReactNode } from 'react';
import { TermText } from '../prose/TermText.tsx';
import { learnHref } from '../store/href.ts';
import { Title } from './Title.tsx';

interface Props {
  readonly title: string;
  readonly lead: string;
  /** The front page has nowhere to lead back to. */
  readonly front?: boolean;
  readonly children: ReactNode;
}

/** A page of Learn that is read rather than stepped through. */
export function Article({ title, lead, front = false, children }: Props) {
  return (
    <article className="article">
      {!front && (
        <p className="crumbs">
          <a href={learnHref({})}>All lessons</a>
        </p>
      )}
      <Title>{title}</Title>
      <p className="article-lead">
        <TermText text={lead} />
      </p>
      {children}
    </article>
  );
}
