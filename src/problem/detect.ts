import { annealedForms, MOST_PARTS } from './detection/anneal.ts';
import type { Form } from './detection/forest.ts';
import { gatherStrays } from './detection/gather.ts';
import { graphOf, type Graph } from './detection/graph.ts';
import { sweptForms } from './detection/sweep.ts';
import { COMMON, structureOf, type Model, type Structure } from './problem.ts';

const MOST_OFFERED = 4;

/** In nonzeros visited. */
const SWEEP_EFFORT = 8_000_000;
const LEAST_SWEEPS = 4;

/** The inverses of the blocks and of the largest Working Basis must be well short of one m × m inverse. */
function isWorthHaving(form: Form, rows: number): boolean {
  const border = form.commonRows + form.couplingColumns;
  return (
    form.cost < Infinity &&
    border < rows - form.commonRows / 2 &&
    border ** 2 + form.squares <= 0.6 * rows ** 2
  );
}

const kindOf = (form: Form): number => Math.sign(form.commonRows) + 2 * Math.sign(form.couplingColumns);

/** The best form, the best of each other kind of border, and then near rivals with clearly more or fewer blocks. */
function bestFew(forms: Form[]): Form[] {
  const ranked = forms.sort((a, b) => a.cost - b.cost || a.couplingColumns - b.couplingColumns);
  const chosen = ranked.filter(
    (form, i) => ranked.findIndex((other) => kindOf(other) === kindOf(form)) === i,
  );
  for (const form of ranked) {
    const isNew = chosen.every(
      (other) => kindOf(other) !== kindOf(form) || Math.abs(Math.log(other.blocks / form.blocks)) > 0.25,
    );
    if (isNew && chosen.length < MOST_OFFERED) chosen.push(form);
  }
  return ranked.filter((form) => chosen.includes(form) && form.cost <= 8 * ranked[0].cost);
}

function structureFrom(model: Model, graph: Graph, form: Form): Structure {
  const roots = model.rows.map((): string | null => null);
  graph.modelRow.forEach((r, v) => (roots[r] = form.root[v] < 0 ? null : `${form.root[v]}`));
  const found = structureOf(roots).rowBlock;
  const blocks = graph.search.gathers ? gatherStrays(model, found) : found;
  const { blockNames, rowBlock } = structureOf(blocks.map((block) => (block === COMMON ? null : `${block}`)));
  return { blockNames: blockNames.map((_, i) => `${i + 1}`), rowBlock };
}

/** Block-angular forms of a model, the best first; none if no form is worth having. See docs/detection.md. */
export function detectStructures(model: Model): Structure[] {
  const graph = graphOf(model);
  if (graph.rows < 2) return [];
  const forms: Form[] = [];
  const mostSweeps = SWEEP_EFFORT / (graph.size + graph.start[graph.rows]);
  const hasFormWithin = (share: number): boolean => forms.some((form) => form.cost <= share * graph.rows);
  let sweeps = 0;
  for (const form of sweptForms(graph)) {
    if (form) forms.push(form);
    if (++sweeps >= LEAST_SWEEPS && (sweeps >= mostSweeps || hasFormWithin(graph.search.goodEnough))) break;
  }
  // A form of k parts costs at least m/k, so a cheap form with many blocks is out of annealing's reach.
  if (!hasFormWithin(1 / MOST_PARTS)) forms.push(...annealedForms(graph));
  return bestFew(forms.filter((form) => isWorthHaving(form, graph.rows))).map((form) =>
    structureFrom(model, graph, form),
  );
}
