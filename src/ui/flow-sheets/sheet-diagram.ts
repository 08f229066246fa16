/**
 * Lays a strategy's sheet out in three columns: its steps, their decisions, and what a decision leads across to.
 * Every way into a line runs along the gap above it, and a rail at the right carries what goes back up.
 */
import type { Status } from '../../simplex/outcome.ts';
import type { Box, FlowSheet, SideBox } from '../strategies/flow-sheets.ts';
import { VERDICTS } from '../strategies/labels.ts';
import type { Arrow, Diagram, Point, Shape } from './diagram.ts';
import { arrow, beside, bottom, left, over, right, top, WIDTH } from './diagram.ts';

const STEP = { x: 56, width: 110 };
const DECISION = { x: 155, width: 72 };
const SIDE = { x: 263, width: 108 };
const RAIL = WIDTH - 2;
const TALL = 27;
const SHORT = 16;
const GAP = 16;

export const boxId = ({ text }: Box): string => `box ${text}`;
export const isStop = (id: string, status: string): boolean => id.startsWith(`${status} `);

const heightOf = ({ text }: Box): number => (text.includes('\n') ? TALL : SHORT);

const boxShape = (box: Box, column: typeof STEP, y: number): Shape => ({
  ...column,
  id: boxId(box),
  kind: 'box',
  y,
  height: heightOf(box),
  tag: box.tag,
  text: box.text,
});

const stop = (status: Status, x: number, y: number): Shape => ({
  id: `${status} ${x},${y}`,
  kind: 'stop',
  x,
  y,
  width: 72,
  height: SHORT,
  text: VERDICTS[status],
});

const gapAbove = (shape: Shape): number => top(shape)[1] - 5;

/** The end of every way into a step from the gap above it. */
const into = (step: Shape, x: number): Point[] => [[x, gapAbove(step)], [step.x, gapAbove(step)], top(step)];

export function sheetDiagram({ lines, end = 'optimal' }: FlowSheet): Diagram {
  let floor = 1;
  const steps = lines.map((line) => {
    const shape = boxShape(line, STEP, floor + heightOf(line) / 2);
    floor += shape.height + (line.decision ? GAP : GAP - 8);
    return shape;
  });
  const last = stop(end, DECISION.x, floor + SHORT / 2 - 4);
  const shapes = new Map<string, Shape>();
  const add = (shape: Shape): Shape => (shapes.set(shape.id, shape), shape);

  function exit(side: Shape, line: number, { when: text, to }: SideBox['exits'][number]): Arrow {
    if (to === 'next') {
      const next = steps[line + 1];
      return arrow(side, next, [bottom(side), ...into(next, side.x)], beside(text, bottom(side), -1));
    }
    if (typeof to === 'object') {
      const target = steps[lines.findIndex(({ tag }) => tag === to.tag)];
      const points: Point[] = target === steps[line] ? [top(side)] : [right(side), [RAIL, side.y]];
      const x = points[points.length - 1][0];
      const label = { text, at: [x - 4, gapAbove(target) - 2], anchor: 'end' } as const;
      return arrow(side, target, [...points, ...into(target, x)], label);
    }
    if (to === 'infeasible') {
      const target = add(stop(to, SIDE.x, steps[0].y));
      const label = { text, at: [RAIL - 3, gapAbove(side) + 3], anchor: 'end' } as const;
      return arrow(side, target, [right(side), [RAIL, side.y], [RAIL, target.y], right(target)], label);
    }
    if (to === end) {
      const start: Point = [left(side)[0] + 6, bottom(side)[1]];
      return arrow(side, last, [start, [start[0], last.y], right(last)], beside(text, start, -1));
    }
    const target = add(stop(to, SIDE.x, last.y));
    return arrow(side, target, [bottom(side), top(target)], beside(text, bottom(side)));
  }

  const arrows = lines.flatMap(({ decision }, i): Arrow[] => {
    const step = add(steps[i]);
    const next = steps.at(i + 1);
    if (!decision) return next ? [arrow(step, next, [bottom(step), top(next)])] : [];
    const { question: text, across, side } = decision;
    const ask = add({ ...DECISION, id: `ask ${i}`, kind: 'decision', y: step.y, height: TALL, text });
    const aside = add(typeof side === 'string' ? stop(side, SIDE.x, step.y) : boxShape(side, SIDE, step.y));
    const down = beside(across === 'yes' ? 'no' : 'yes', bottom(ask), -1);
    return [
      arrow(step, ask, [right(step), left(ask)]),
      arrow(ask, next ?? add(last), [bottom(ask), ...(next ? into(next, ask.x) : [top(last)])], down),
      arrow(ask, aside, [right(ask), left(aside)], over(across, right(ask))),
      ...(typeof side === 'string' ? [] : side.exits.map((each) => exit(aside, i, each))),
    ];
  });
  return { height: bottom(last)[1] + 1, shapes: [...shapes.values()], arrows };
}
