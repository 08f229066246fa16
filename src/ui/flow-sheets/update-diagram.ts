/** Fig. 2, and the general procedure that adds grow and shrink to it (§3.4-1). */
import type { UpdateCase } from '../../simplex/stages.ts';
import type { Moment } from '../moment/moment.ts';
import type { Arrow, Diagram, Shape, Trail } from './diagram.ts';
import { arrow, beside, bottom, left, over, right, route, top, WIDTH } from './diagram.ts';
import { outlineOf } from './outline.ts';

const caseId = (updateCase: UpdateCase): string => `case-${updateCase}`;

const OUTCOMES = [
  ['flip', 'Bound flip', 'no change'],
  [1, 'Case 1', 'replace in Bw'],
  [2, 'Case 2', 'replace a key'],
  [3, 'Case 3', 'exchange first'],
] as const;

const QUESTIONS = ['Does any\nvariable\nleave?', 'From the\nWorking\nBasis?'];
const PLAIN_QUESTIONS = [...QUESTIONS, 'Is the\nkey’s row\nof V zero?'];
const GENERAL_QUESTIONS = [...QUESTIONS, 'V row 0,\nType A\nenters?', 'Type A\nnonzero in\nthat row?'];

function draw(general: boolean): Diagram {
  const pitch = general ? 80 : WIDTH / 4;
  const at = (column: number): number => pitch * (column + 0.5);
  const decisions = (general ? GENERAL_QUESTIONS : PLAIN_QUESTIONS).map((text, i): Shape => ({
    id: `ask-${i}`,
    kind: 'decision',
    x: at(i),
    y: 21,
    width: pitch - 18,
    height: 40,
    text,
  }));
  const box = (id: string, heading: string, text: string, column: number, y: number): Shape => ({
    id,
    kind: 'box',
    x: at(column),
    y,
    width: pitch - 2,
    height: 29,
    heading,
    text,
  });
  const cases = OUTCOMES.map(([updateCase, heading, text], i) =>
    box(caseId(updateCase), heading, text, i, 73),
  );
  // Only the first question leads down on "no".
  const arrows = decisions.flatMap((ask, i): Arrow[] => {
    const [down, across] = i === 0 ? ['no', 'yes'] : ['yes', 'no'];
    const next = decisions.at(i + 1);
    const taken = arrow(ask, cases[i], [bottom(ask), top(cases[i])], beside(down, bottom(ask)));
    return next ? [taken, arrow(ask, next, [right(ask), left(next)], over(across, right(ask)))] : [taken];
  });
  const last = decisions[decisions.length - 1];
  const [, one, , three] = cases;
  const no = over('no', right(last));
  if (!general) {
    arrows.push(arrow(last, three, [right(last), [three.x, last.y], top(three)], no));
    return { height: 89, shapes: [...decisions, ...cases], arrows };
  }

  const y = 117;
  const grow = box(caseId('grow'), 'Grow', 'then replace', 3, y);
  const shrink = box('shrink', 'Shrink', 'drop a row', 0, y);
  const minimal: Shape = { ...last, id: 'minimal', x: at(1) + 16, y, height: 28, text: 'Still\nminimal?' };
  const done: Shape = { id: 'done', kind: 'stop', x: at(2) + 18, y, width: 38, height: 16, text: 'Done' };
  const rail = WIDTH - 1;
  const gap = y - 22;
  arrows.push(
    arrow(last, grow, [right(last), [rail, last.y], [rail, y], right(grow)], no),
    arrow(one, minimal, [[minimal.x, bottom(one)[1]], top(minimal)]),
    arrow(three, minimal, [bottom(three), [three.x, gap], [minimal.x, gap], top(minimal)]),
    arrow(grow, minimal, [top(grow), [grow.x, gap], [minimal.x, gap], top(minimal)]),
    arrow(minimal, shrink, [left(minimal), right(shrink)], over('no', left(minimal), -1)),
    arrow(minimal, done, [right(minimal), left(done)], over('yes', right(minimal))),
  );
  return { height: 133, shapes: [...decisions, ...cases, grow, minimal, shrink, done], arrows };
}

const PLAIN = draw(false);
const GENERAL = draw(true);

/** With no coupling columns only a relaxation can grow, and few runs do. The others keep the simpler figure. */
export const canGrow = ({ form, summaries, stages }: Moment): boolean =>
  form.shape.couplingColumns > 0 ||
  outlineOf(summaries).grows ||
  stages.some((stage) => stage.id === 'rearrange' && stage.move === 'grow');

export const updateDiagram = (moment: Moment): Diagram => (canGrow(moment) ? GENERAL : PLAIN);

/** Nothing is lit until the update. A move between pivots answers none of the questions, so it is lit alone. */
export function updateTrail(moment: Moment): Trail {
  const { stage } = moment;
  if (stage.id === 'rearrange') {
    const here = stage.move === 'grow' ? caseId('grow') : stage.move === 'shrink' ? 'shrink' : null;
    return { taken: [], here, current: null };
  }
  if (stage.id !== 'update') return { taken: [], here: null, current: null };
  const diagram = updateDiagram(moment);
  const current = caseId(stage.updateCase);
  const here = stage.move === 'shrink' ? 'shrink' : current;
  const taken = [
    ...(route(diagram, 'ask-0', (id) => id === current) ?? []),
    ...(route(diagram, current, (id) => id === here) ?? []),
  ];
  return { taken, here, current };
}
