import { counted } from '../../../formats/counts.ts';
import { COMMON, COUPLING } from '../../../problem/problem.ts';
import type { Room } from '../../controls/use-box.ts';
import { range, rowsOf } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { hueName } from '../../prose/hue.ts';
import { RowName } from '../../prose/Name.tsx';
import { MINUS, numberText } from '../../prose/number-text.ts';
import { TYPE, widthOf } from './labels.ts';
import { titleOf } from './scene.ts';
import { sideOf } from './sides.ts';
import { usesOf, type Use } from './uses.ts';

/** In em: a bar's line, and the names and numbers beside the bars. */
const [LINE, MARGINS] = [1.55, 12.5];
/** With more than MOST_PARTS blocks the colours run out, so the blocks not in play merge into the part OTHERS. */
const [MOST_PARTS, OTHERS] = [6, -2];

const brief = (x: number) => numberText(x, 'brief');

interface Props {
  readonly moments: readonly Moment[];
  readonly inPlay: readonly number[];
  readonly room: Room;
}

/** Each row's use, split by block, against its limit: the common rows, then those of the block in play. */
export default function Shares({ moments, inPlay, room }: Props) {
  const { form } = moments[0];
  const broken = (row: number, { stage }: Moment) => stage.state.violated.has(form.logical[row]);
  const zoom = Math.min(
    1.35,
    Math.max(1, Math.min(room.width / room.em / (moments.length > 1 ? 19 : 30), room.height / room.em / 18)),
  );
  const [width, height] = [room.width / room.em / zoom, room.height / room.em / zoom];
  const common = range(1, form.blockStart[1]);
  const bars = (height / LINE - 1) / moments.length;
  const stacked = width < 2.5 * MARGINS && bars / 2 >= Math.max(3, common.length);
  const fit = Math.max(1, Math.floor(stacked ? bars / 2 : bars));
  const own = (
    common.length > 0
      ? inPlay.slice(0, 1)
      : [...inPlay, ...range(1, Math.min(fit, form.blockNames.length) + 1)]
  ).flatMap((block) => rowsOf(form, block));
  const urgent = [...common, ...own].filter((row) => moments.some((moment) => broken(row, moment)));
  const rows = [...new Set([...urgent, ...common, 0, ...own])].slice(0, fit).sort((a, b) => a - b);
  const unseen = common.length - rows.filter((row) => row > 0 && row <= common.length).length;
  const uses = moments.map(({ stage }) => usesOf(form, stage.state, rows));

  const named = (block: number) =>
    block <= COMMON || form.blockNames.length <= MOST_PARTS || inPlay.slice(0, 2).includes(block)
      ? block
      : OTHERS;
  const nameOf = (part: number) =>
    part > COMMON
      ? titleOf(form, part)
      : part === COUPLING
        ? 'coupling'
        : part === OTHERS
          ? 'other blocks'
          : 'no block';
  const namesOf = (part: number) => [
    nameOf(part),
    ...(part > COMMON ? [form.blockNames[part - 1].replace(/^(\p{L}).*?(\d*)$/su, '$1$2')] : []),
  ];
  const hueOf = (part: number) => hueName(part === OTHERS ? COMMON : part);
  /** Stacks a row's positive parts to the right of zero, and its negative parts to the left. */
  const stack = ({ parts }: Use) => {
    const merged = new Map<number, number>();
    for (const [block, part] of parts) merged.set(named(block), (merged.get(named(block)) ?? 0) + part);
    let [low, high] = [0, 0];
    return [...merged]
      .sort(([a], [b]) => b * Number(b < 0) - a * Number(a < 0) || a - b)
      .map(([part, size]) => ({ part, size, from: size < 0 ? (low += size) : (high += size) - size }));
  };
  const stacks = uses.map((side) => side.map(stack));
  const present = [...new Set(stacks.flat(2).map(({ part }) => part))].sort((a, b) => a - b);

  return (
    <div
      className="shares"
      data-stacked={stacked || undefined}
      style={{ fontSize: `${zoom}em`, lineHeight: LINE }}
    >
      {rows.flatMap((row, n) => {
        const ends = uses.flatMap((side, k) => [
          1.2 * (side[n].limit ?? 0),
          ...stacks[k][n].flatMap(({ from, size }) => [from, from + Math.abs(size)]),
        ]);
        const low = Math.min(0, ...ends);
        const span = Math.max(0, ...ends) - low || 1;
        const share = (x: number) => `${(100 * x) / span}%`;
        return moments.map((moment, k) => {
          const { total, limit } = uses[k][n];
          const bad = broken(row, moment);
          const sign =
            limit === null
              ? ''
              : !bad && Math.abs(total - limit) <= 1e-9 * (1 + Math.abs(limit))
                ? '='
                : total < limit
                  ? '<'
                  : '>';
          const told = stacks[k][n].map(({ part, size }) => `${nameOf(part)} ${brief(size)}`).join(', ');
          return (
            <div key={`${row} ${k}`} className="use" data-row={row}>
              <span>{k === 0 && <RowName form={form} row={row} />}</span>
              <span
                className="use-bar"
                role="img"
                aria-label={`${bad ? 'Broken. ' : ''}${told || 'Unused'}`}
                title={told}
              >
                {stacks[k][n].map(({ part, size, from }) => (
                  <span
                    key={part}
                    data-negative={size < 0 || undefined}
                    data-hue={hueOf(part)}
                    style={{ left: share(from - low), width: share(Math.abs(size)) }}
                  >
                    {(size < 0 ? [...namesOf(part), ''].map((name) => MINUS + name) : namesOf(part)).find(
                      (text) =>
                        widthOf(text) + 2 <
                        ((width - (stacked ? 0 : MARGINS)) * TYPE * Math.abs(size)) / span,
                    )}
                  </span>
                ))}
                {limit !== null && <i data-broken={bad || undefined} style={{ left: share(limit - low) }} />}
              </span>
              <span data-side={sideOf(moments, k)} data-broken={bad || undefined}>
                {brief(total)} {sign} {limit !== null && brief(limit)}
              </span>
            </div>
          );
        });
      })}
      <p className="block-note">
        {unseen > 0 && `${counted(unseen, 'more row')}. `}
        {present.length === 0 ? 'Nothing is used yet. A stroke is a row’s limit.' : 'Used by '}
        {present.map((part, k) => (
          <b key={part} data-hue={hueOf(part)}>
            {k > 0 && ', '}
            {nameOf(part)}
          </b>
        ))}
      </p>
    </div>
  );
}
