import type { StrategyId } from '../../../strategies/list.ts';
import { EXAMPLES } from '../../examples.ts';
import { TermText } from '../../prose/TermText.tsx';
import { DEFAULT_SETUP } from '../../store/address.ts';
import { learnHref, placeHref } from '../../store/href.ts';
import { CHOICES, METHOD_CHOICES } from '../../strategies/choices.ts';
import { STRATEGY_GROUPS, STRATEGY_WORDS } from '../../strategies/words.ts';
import { Article } from '../Article.tsx';
import { METHODS_TITLE, titleOf } from '../lessons/list.ts';
import { CONTRASTS } from './contrasts.ts';
import './methods.css';

const LEAD =
  'Most of these methods were published separately, each in its own algebra. Yet every one is the simplex ' +
  'method on the three factors that you now know, with the same BTRAN, FTRAN and updates. They differ in ' +
  'which variable enters and which leaves, and that comes down to three choices.';

const LOOP = [
  ['BTRAN', 'btran'],
  ['Choose who enters', null],
  ['FTRAN', 'ftran'],
  ['Choose who leaves', null],
  ['Update', 'updates'],
] as const;

const [START, ROWS, ...OTHER_GROUPS] = STRATEGY_GROUPS;
const IDS = Object.keys(STRATEGY_WORDS) as StrategyId[];

/** The menu's first two methods are for common rows, like those after them. */
const methodsFor = (group: string): StrategyId[] =>
  IDS.filter((id) => (STRATEGY_WORDS[id].group === START ? ROWS : STRATEGY_WORDS[id].group) === group);

function MethodRow({ id }: { id: StrategyId }) {
  const { name, section, example } = STRATEGY_WORDS[id];
  const shown = EXAMPLES.find((each) => each.id === example);
  const setup = { ...DEFAULT_SETUP, strategy: id };
  return (
    <tr>
      <th scope="row">
        <a href={placeHref({ source: { kind: 'example', id: example }, setup })}>{name}</a>
        <small>
          {section} · on “{shown?.title}”
        </small>
      </th>
      {METHOD_CHOICES[id].map((text, k) => (
        <td key={k} data-label={CHOICES[k]}>
          <TermText text={text} />
        </td>
      ))}
    </tr>
  );
}

/** The course's last page: every method of Chapter 4 as a set of choices. */
export function Methods() {
  return (
    <Article title={METHODS_TITLE} lead={LEAD}>
      <figure className="one-loop">
        <ol>
          {LOOP.map(([name, lesson]) => (
            <li key={name} data-chosen={lesson === null || undefined}>
              {lesson ? <a href={learnHref({ lesson })}>{name}</a> : <span>{name}</span>}
            </li>
          ))}
        </ol>
        <figcaption>
          One pivot. The solid boxes are the same for all; the dashed ones are the method. A dual pivot makes
          the two choices in the other order.
        </figcaption>
      </figure>

      {[ROWS, ...OTHER_GROUPS].map((group) => (
        <section key={group}>
          <h3>{group}</h3>
          <table className="methods" aria-label={group}>
            <thead>
              <tr>
                {['Method, and its example', ...CHOICES].map((head) => (
                  <th key={head} scope="col">
                    {head}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {methodsFor(group).map((id) => (
                <MethodRow key={id} id={id} />
              ))}
            </tbody>
          </table>
        </section>
      ))}
      <p className="article-text">
        Which is quickest depends on the problem.{' '}
        <a href={placeHref({ view: 'compare', panels: ['chart', 'all'] })}>Run them all on one problem</a>, or
        on a batch of random ones, and see.
      </p>

      <section>
        <h3>Dantzig–Wolfe decomposition is not among them</h3>
        <p className="article-text">
          <TermText
            text={
              'It is the best-known method for block-angular problems, and it too sends the prices Π₀ of the common ' +
              'rows to each block. But it is no choice of pivots on these factors, because it pivots on a different ' +
              'problem. Benders does the same for coupling columns. That is why neither is in the Strategy menu.'
            }
          />{' '}
          Work through <a href={learnHref({ lesson: 'dantzig-wolfe' })}>{titleOf('dantzig-wolfe')}</a>, or
          step through <a href={placeHref({ view: 'decompose' })}>Dantzig–Wolfe on two plants</a> and{' '}
          <a href={placeHref({ view: 'decompose', source: { kind: 'example', id: 'market-stall' } })}>
            Benders on a market stall
          </a>
          .
        </p>
        <table className="methods contrasts" aria-label="These methods and Dantzig–Wolfe">
          <thead>
            <tr>
              <td />
              <th scope="col">The methods above</th>
              <th scope="col">Dantzig–Wolfe</th>
            </tr>
          </thead>
          <tbody>
            {CONTRASTS.map(([question, here, there]) => (
              <tr key={question}>
                <th scope="row">{question}</th>
                <td data-label="The methods above">
                  <TermText text={here} />
                </td>
                <td data-label="Dantzig–Wolfe">{there}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </section>
    </Article>
  );
}
