import type { Shot } from '../lesson.ts';
import { Paragraphs } from './Premise.tsx';

/** What to look at, in words. */
export const Look = ({ shot }: { shot: Shot }) => (
  <div className="look-words" data-framed={shot.frames.length > 0 || undefined}>
    <Paragraphs paragraphs={[shot.look]} form={shot.at.form} />
  </div>
);
