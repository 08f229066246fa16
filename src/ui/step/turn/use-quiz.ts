import { useState } from 'react';
import type { Judgement } from '../../judge/judge.ts';
import { usePlay } from '../../player/play.ts';
import type { QuestionKind } from '../../store/address.ts';
import type { Playback } from '../../store/playback.ts';
import { samePosition, type Position } from '../../store/position.ts';
import { questionOf } from './questions/ask.ts';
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
  readonly feedback: Feedback | null;
  readonly marks: readonly Grade[];
  readonly answer: (feedback: Feedback) => void;
  readonly next: () => void;
  readonly forget: () => void;
}

interface Try {
  /** The stop that reveals the answer. */
  readonly position: Position;
  readonly key: string;
  readonly question: Question;
  readonly feedback: Feedback;
}

const settles = ({ verdict }: Feedback): boolean => verdict === 'right' || verdict === 'shown';

/** A question is put at the stop before the stage that answers it, and a right answer moves on to that stage. */
export function useQuiz(playback: Playback, kinds: readonly QuestionKind[], focus: () => void): Quiz {
  const [marks, setMarks] = useState<ReadonlyMap<string, Grade>>(new Map());
  const [latest, setLatest] = useState<Try | null>(null);
  const playing = usePlay((play) => play.playing);
  const { moment, waiting, spec } = playback;
  const path = JSON.stringify(spec);

  function questionAfter(index: number): Question | null {
    const stop = stopAfter(playback, index);
    const question = stop && questionOf(stop);
    return question && kinds.includes(question.kind) ? question : null;
  }

  const seek = useSeek(playback, (index) => questionAfter(index) !== null, focus);
  const ahead = moment && !waiting ? stopAfter(playback, moment.index) : null;
  const asked = moment && ahead && questionAfter(moment.index);
  const key = `${path}${ahead?.pivot}:${ahead?.index}`;
  const stillThere = latest?.key.startsWith(path) && samePosition(latest.position, playback.position);
  const answered = latest && stillThere && settles(latest.feedback) ? latest : null;
  const open = asked !== null && !marks.get(key)?.settled;

  function answer(feedback: Feedback): void {
    if (!asked || !ahead) return;
    setLatest({ key, position: ahead.position, question: asked, feedback });
    if (feedback.verdict === 'again') return;
    const before = marks.get(key);
    const settled = settles(feedback) || before?.settled === true;
    const firstTry = before?.firstTry ?? feedback.verdict === 'right';
    setMarks(new Map(marks).set(key, { kind: asked.kind, firstTry, settled }));
    if (!settles(feedback)) return;
    playback.goTo(ahead.position);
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
