import { CASE_MEASURES, STAGE_MEASURES } from '../../../worker/compare/measures.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { type Figure, type Standing } from '../../../worker/compare/standings.ts';
import { FIGURE_HEADINGS, figureText } from './standings.ts';

const PARTS: Partial<Record<Figure, readonly Figure[]>> = {
  pivots: CASE_MEASURES,
  operations: STAGE_MEASURES,
};

const TITLES: Partial<Record<Figure, string>> = {
  pivots: 'Pivots, by update case',
  operations: 'Operations, by stage',
  blocksRead: 'Block inverses read',
  solveMs: 'Milliseconds',
  wins: 'Problems solved with the fewest operations',
};

/** A bar for each strategy. A total is cut into its parts, in the order of the legend. */
export function StandingsChart({ standings, figure }: { standings: readonly Standing[]; figure: Figure }) {
  const parts = PARTS[figure] ?? [figure];
  const longest = Math.max(...standings.map(({ figures }) => figures[figure])) || 1;
  const title = TITLES[figure] ?? FIGURE_HEADINGS[figure];
  return (
    <figure className="bars" data-figure="all-chart" aria-label={title}>
      <figcaption>
        <b>{title}</b>
        {parts.length > 1 &&
          parts.map(
            (part, k) =>
              standings.some(({ figures }) => figures[part] > 0) && (
                <span key={part}>
                  <span className="bar-part" data-part={k} /> {FIGURE_HEADINGS[part]}
                </span>
              ),
          )}
      </figcaption>
      <dl>
        {standings.map((standing) => (
          <div key={standing.strategy}>
            <dt>{STRATEGY_WORDS[standing.strategy].short}</dt>
            <dd>
              <span
                className="bar"
                style={{ width: `calc(${standing.figures[figure] / longest} * var(--room))` }}
              >
                {parts.map(
                  (part, k) =>
                    standing.figures[part] > 0 && (
                      <span
                        key={part}
                        className="bar-part"
                        data-part={k}
                        title={`${FIGURE_HEADINGS[part]}: ${figureText(standing, part)}`}
                        style={{ flexGrow: (100 * standing.figures[part]) / standing.figures[figure] }}
                      />
                    ),
                )}
              </span>
              {figureText(standing, figure)}
            </dd>
          </div>
        ))}
      </dl>
    </figure>
  );
}
