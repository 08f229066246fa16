import { min, rollups } from 'd3-array';
import { parseRational } from '../../../algebra/rational.ts';
import { Num } from '../../prose/Num.tsx';
import { VERDICTS } from '../../strategies/labels.ts';
import { STRATEGY_WORDS } from '../../strategies/words.ts';
import { isByStage } from '../../../worker/compare/measures.ts';
import { MEASURES, type Figure, type Standing } from '../../../worker/compare/standings.ts';
import { FIGURE_HEADINGS, figureText, type Order } from './standings.ts';

interface Props {
  readonly standings: readonly Standing[];
  readonly batch: boolean;
  readonly order: Order;
  readonly onOrder: (order: Order) => void;
}

/** In these columns the least is set in bold. */
const TOTALS: readonly Figure[] = ['pivots', 'operations', 'blocksRead'];

const verdicts = ({ trials }: Standing, batch: boolean): string =>
  rollups(
    trials,
    (same) => same.length,
    ({ status }) => status,
  )
    .map(([status, count]) => (batch ? `${count} ${VERDICTS[status].toLowerCase()}` : VERDICTS[status]))
    .join(', ');

function Objective({ standing }: { standing: Standing }) {
  const [{ objective, objectiveExact }] = standing.trials;
  return objective !== null && <Num value={parseRational(objectiveExact ?? '') ?? objective} />;
}

export function StandingsTable({ standings, batch, order, onOrder }: Props) {
  const figures: Figure[] = [...MEASURES, 'solveMs', ...(batch ? (['wins'] as const) : [])];
  const isBest = (standing: Standing, figure: Figure): boolean =>
    TOTALS.includes(figure) && standing.figures[figure] === min(standings, (each) => each.figures[figure]);

  const heading = (by: Order['by'], text: string) => (
    <th
      key={by}
      scope="col"
      data-measure={by}
      data-by-stage={isByStage(by) || undefined}
      aria-sort={order.by !== by ? undefined : order.descending ? 'descending' : 'ascending'}
    >
      <button
        className="quiet"
        onClick={() => onOrder({ by, descending: order.by === by ? !order.descending : by === 'wins' })}
      >
        {text}
      </button>
    </th>
  );

  return (
    <figure className="standings" data-figure="all-table" aria-label="Table of all strategies" tabIndex={0}>
      <table>
        <thead>
          <tr>
            {heading('strategy', 'Strategy')}
            <th scope="col">Verdict</th>
            {!batch && <th scope="col">Objective</th>}
            {figures.map((figure) => heading(figure, FIGURE_HEADINGS[figure]))}
          </tr>
        </thead>
        <tbody>
          {standings.map((standing) => (
            <tr key={standing.strategy}>
              <th scope="row">{STRATEGY_WORDS[standing.strategy].short}</th>
              <td>{verdicts(standing, batch)}</td>
              {!batch && (
                <td>
                  <Objective standing={standing} />
                </td>
              )}
              {figures.map((figure) => (
                <td
                  key={figure}
                  data-measure={figure}
                  data-by-stage={isByStage(figure) || undefined}
                  data-zero={standing.figures[figure] === 0 || undefined}
                  data-best={isBest(standing, figure) || undefined}
                >
                  {figureText(standing, figure)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </figure>
  );
}
