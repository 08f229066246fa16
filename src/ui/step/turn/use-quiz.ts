import { useState } from 'react';
import type { Judgement } from '../../judge/judge.ts';
import { usePlay } from '../../player/play.ts';
import type { QuestionKind } from '../../store/address.ts';
import type { Playback } from '../../store/playback.ts';
import { samePosition, type Position } from '../../store/position.ts';
import { questionsOf } from './questions/ask.ts';
import type { Question } from './questions/question.ts';
import type { Grade } from './score.ts';
import { stopAfter, useSeek } from './stops.ts';

/** What is said of the latest try. `shown`: the student gave up. */
export type Feedback = Pick<Judgement, 'words'> & { readonly verdict: Judgement['verdict'] | 'shown' };

export interface Quiz {
  /** The run, held back at a question that is not yet settled. */
  readonly playback: Playback;
  /** What is being asked or, with `revealed`, what was just answered. `key` tells one from the next. */
  readonly question: Question | null;
  readonly key: string;
  readonly revealed: boolean;
  /** What the sheet must show, until the run moves on. */
  readonly needs: Question['needs'] | null;
  readonly feedback: Feedback | null;
  readonly marks: readonly Grade[];
  readonly answer: (feedback: Feedback) => void;
  readonly next: () => void;
  readonly forget: () => void;
}

interface Try {
  /** Where a settled answer is told: the stop that reveals it, unless that would reveal another. */
  readonly position: Position;
  readonly key: string;
  readonly last: boolean;
  readonly question: Question;
  readonly feedback: Feedback;
}

const settles = ({ verdict }: Feedback): boolean => verdict === 'right' || verdict === 'shown';

/** Questions are put at the stop before the stage that answers them, and the last right answer moves on to that stage. */
export function useQuiz(playback: Playback, kinds: readonly QuestionKind[], focus: () => void): Quiz {
  const [marks, setMarks] = useState<ReadonlyMap<string, Grade>>(new Map());
  const [latest, setLatest] = useState<Try | null>(null);
  const playing = usePlay((play) => play.playing);
  const { moment, waiting, spec } = playback;
  const path = JSON.stringify(spec);

  function questionsAfter(index: number): Question[] {
    const stop = stopAfter(playback, index);
    return stop ? questionsOf(stop, kinds) : [];
  }

  const seek = useSeek(playback, (index) => questionsAfter(index).length > 0, focus);
  const ahead = moment && !waiting ? stopAfter(playback, moment.index) : null;
  const here = ahead ? questionsOf(ahead, kinds) : [];
  const keyOf = ({ kind }: Question): string => `${path}${ahead?.pivot}:${ahead?.index}:${kind}`;
  const unsettled = here.filter((question) => !marks.get(keyOf(question))?.settled);
  // One who comes back to a stop is asked its last question again.
  const asked = unsettled.at(0) ?? here.at(-1) ?? null;
  const key = asked ? keyOf(asked) : '';
  const stillThere = latest?.key.startsWith(path) && samePosition(latest.position, playback.position);
  const answered = latest && stillThere && settles(latest.feedback) ? latest : null;
  const open = unsettled.length > 0;

  function answer(feedback: Feedback): void {
    if (!asked || !ahead) return;
    const last = unsettled.length <= 1;
    setLatest({ key, last, position: last ? ahead.position : playback.position, question: asked, feedback });
    if (feedback.verdict === 'again') return;
    const before = marks.get(key);
    const settled = settles(feedback) || before?.settled === true;
    const firstTry = before?.firstTry ?? feedback.verdict === 'right';
    setMarks(new Map(marks).set(key, { kind: asked.kind, firstTry, settled }));
    if (!settles(feedback)) return;
    if (last) playback.goTo(ahead.position);
    focus();
  }

  function next(): void {
    setLatest(null);
    if (moment) seek(moment.index);
  }

  const held: Playback = {
    ...playback,
    // Play stops at a question. Moves are not queued, since one of them might pass a question unseen.
    can: (move) => playback.can(move) && (move !== 'next-stage' || (ahead !== null && !(open && playing))),
    move: (move) => (move === 'next-stage' && open ? next() : playback.move(move)),
  };

  return {
    playback: held,
    question: answered?.question ?? asked,
    key: answered?.key ?? key,
    revealed: answered !== null,
    needs: (answered && !answered.last ? answered.question : answered ? null : asked)?.needs ?? null,
    feedback:
      answered?.feedback ?? (latest?.key === key && !settles(latest.feedback) ? latest.feedback : null),
    marks: [...marks].flatMap(([each, mark]) => (each.startsWith(path) ? mark : [])),
    answer,
    next,
    forget() {
      setMarks(new Map());
      setLatest(null);
    },
  };
}
