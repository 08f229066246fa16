import type { Eta, InverseDescription } from '../../../algebra/inverse/inverse.ts';
import { ZERO } from '../../../algebra/rational.ts';
import { counted } from '../../../formats/counts.ts';
import { isSmall, type State } from '../../../simplex/state.ts';
import { range } from '../../moment/look-ups.ts';
import type { Moment } from '../../moment/moment.ts';
import { Num } from '../../prose/Num.tsx';
import { block, say, type Prose } from '../../prose/prose.ts';
import { ProseView } from '../../prose/ProseView.tsx';
import { Symbols } from '../../prose/Symbols.tsx';
import './representations.css';
import SpanningTree from './SpanningTree.tsx';

const REPRESENTATIONS = {
  product: 'product form',
  lu: 'LU, Forrest–Tomlin',
  tree: 'spanning tree',
  key: 'single key',
  dense: 'dense inverse',
  explicit: 'explicit inverse',
};

const workingKeptAs = ({ workingRepresentation: { representation } }: State): string =>
  representation === 'product' ? 'LU, then etas' : REPRESENTATIONS[representation];

const NO_ETAS = {
  product: 'No etas: it is the identity.',
  lu: 'No etas: it is the identity.',
  tree: 'No etas: both transformations walk the tree.',
  key: 'No etas: the inverse is one over the key’s coefficient.',
  dense: 'No etas: each update is multiplied in at once. Product form, under Options, keeps them.',
  explicit: 'No etas: each update is multiplied in at once. “LU, then etas”, under Options, keeps them.',
};

function EtaLine({ eta: { shape, origin, position, entries }, order }: { eta: Eta; order: number }) {
  return (
    <li>
      <span className="eta-kind">
        {position < 0 ? `a ${shape} since deleted` : `${shape} ${position + 1}`}, from{' '}
        {origin === 'update' ? 'an update' : 'the inversion'}
      </span>{' '}
      <span className="eta-entries">
        (
        {range(0, order).map((k) => (
          <span key={k}>
            {k > 0 && ', '}
            <Num value={entries.get(k) ?? ZERO} />
          </span>
        ))}
        )
      </span>
    </li>
  );
}

interface KeptProps {
  readonly moment: Moment;
  readonly title: Prose;
  readonly description: InverseDescription;
  readonly order: number;
  readonly block?: number;
}

function Kept({ moment, title, description, order, block }: KeptProps) {
  const { etas, tree, representation, nonzeros, updates } = description;
  return (
    <div className="kept">
      <p>
        <ProseView form={moment.form} prose={title} />; {counted(nonzeros, 'number')},{' '}
        {counted(updates, 'update')} since its inversion.
      </p>
      {tree && block ? (
        <SpanningTree moment={moment} block={block} tree={tree} />
      ) : etas.length === 0 ? (
        isSmall(moment.form) && moment.config.arithmetic === 'exact' && <p>{NO_ETAS[representation]}</p>
      ) : (
        <ol aria-label="Etas, in the order in which FTRAN applies them">
          {etas.map((eta, k) => (
            <EtaLine key={k} eta={eta} order={order} />
          ))}
        </ol>
      )}
    </div>
  );
}

/** What is really kept of each factor: its etas, each the identity but for one column or row, or its trees. */
export default function Representations({ moment }: { moment: Moment }) {
  const { form, stage } = moment;
  const { state } = stage;
  const how = state.vStored
    ? 'Its inverse only changes the sign of $V$, so it needs no etas.'
    : 'Each use works it out again from the Working Basis’s columns and the $B_i^{−1}$ of their blocks.';
  return (
    <div className="representations" role="group" aria-label="How the factors are kept" tabIndex={0}>
      {[...state.blockRepresentations].map(([i, description]) => (
        <Kept
          key={i}
          moment={moment}
          title={say`$B_i^{−1}$ of ${block(i)}: ${REPRESENTATIONS[description.representation]}`}
          description={description}
          order={form.blockStart[i + 1] - form.blockStart[i]}
          block={i}
        />
      ))}
      <Kept
        moment={moment}
        title={say`$B_w^{−1}$: ${workingKeptAs(state)}`}
        description={state.workingRepresentation}
        order={state.workingRows.length}
      />
      <p className="kept">
        <Symbols>{`$V$ is ${state.vStored ? 'stored by columns' : 'not stored'}. ${how}`}</Symbols>
      </p>
    </div>
  );
}
