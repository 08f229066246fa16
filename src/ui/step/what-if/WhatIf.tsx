import { useEffect, useMemo, useRef, useState } from 'react';
import { dataOf } from '../../../simplex/ranging/range.ts';
import type { Moment } from '../../moment/moment.ts';
import type { StandIn } from '../../player/Panels.tsx';
import { quoted } from '../../store/address.ts';
import { adjust } from '../../store/place.ts';
import type { Playback } from '../../store/playback.ts';
import { firstQuery, nameOf, queryText, readQuery, sameDatum, type Query } from './query.ts';
import { RangeDetail } from './RangeDetail.tsx';
import { RangeList } from './RangeList.tsx';
import { useAnswer } from './use-answer.ts';
import './what-if.css';

interface Props {
  /** A verdict of optimal. */
  readonly optimum: Moment;
  /** As in the link. */
  readonly query: string;
  readonly ask: Playback['ask'];
  readonly onStandIn: (standIn: StandIn | null) => void;
}

/** Each range takes a solve, so a larger problem lists this many of each kind, and the rest are found by name. */
const MOST_LISTED = 40;

function close(): void {
  adjust({ whatIf: null });
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.stage-action')?.focus());
}

/** The band under the sheet, while it shows the ranges of an optimum. */
export default function WhatIf({ optimum, query: text, ask, onStandIn }: Props) {
  const { form } = optimum;
  const read = useMemo(() => readQuery(form, text), [form, text]);
  const query = useMemo(() => read ?? firstQuery(optimum), [read, optimum]);
  const { kind, index } = query.datum;
  const [search, setSearch] = useState('');
  const data = useMemo(() => dataOf(form), [form]);

  const explain = useMemo(() => ({ type: 'explain-range', datum: { kind, index } }) as const, [kind, index]);
  const workings = useAnswer(ask, data.length > 0 ? explain : null)?.answer;
  const { listing, more } = useMemo(() => {
    const wanted = search.trim().toLowerCase();
    const found = data.filter((datum) => nameOf(form, datum).toLowerCase().includes(wanted));
    const among = ['rhs', 'cost'].flatMap((own) =>
      found.filter((datum) => datum.kind === own).slice(0, MOST_LISTED),
    );
    return { listing: { type: 'ranges', among } as const, more: found.length - among.length };
  }, [form, data, search]);
  const ranges = useAnswer(ask, listing)?.answer ?? null;

  // The button that opens the band is gone, and the focus with it. A link leaves the focus alone.
  const heading = useRef<HTMLHeadingElement>(null);
  const [byButton] = useState(text === '');
  useEffect(() => {
    if (byButton) heading.current?.focus({ preventScroll: true });
  }, [byButton]);

  const go = (to: Query): void => adjust({ whatIf: queryText(form, to) });
  // Until the next range is here the last one stays, so that the band does not blink.
  const shown = useMemo(
    () =>
      workings && !sameDatum(workings.range, query.datum) ? { datum: workings.range, value: null } : query,
    [workings, query],
  );

  return (
    <section className="what-if" aria-label="Ranges and what if">
      <div className="what-if-list">
        <div className="stage-head">
          <h2 ref={heading} tabIndex={-1}>
            Ranges
          </h2>
          {(more > 0 || search !== '') && (
            <input
              type="search"
              aria-label="Find a row or a column"
              placeholder="Find"
              value={search}
              onChange={({ target }) => setSearch(target.value)}
            />
          )}
          <button className="stage-more screen-only" onClick={close}>
            Back to the verdict
          </button>
        </div>
        <RangeList
          form={form}
          ranges={ranges}
          more={more}
          picked={explain.datum}
          onPick={(datum) => go({ datum, value: null })}
        />
      </div>
      {!read && text !== '' ? (
        <p className="notice" role="alert">
          In this link, what-if is {quoted(text)}, which is no right side or cost of this problem with a
          number, as in rhs:steel=30. Pick one from the list.
        </p>
      ) : (
        workings && (
          <RangeDetail
            key={`${workings.range.kind} ${workings.range.index}`}
            optimum={optimum}
            query={shown}
            workings={workings}
            ranges={ranges}
            ask={ask}
            onValue={(value) => go({ datum: shown.datum, value })}
            onStandIn={onStandIn}
          />
        )
      )}
    </section>
  );
}
