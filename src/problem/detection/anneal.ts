import { Prng } from '../prng.ts';
import { concentration, tightForm, type Form } from './forest.ts';
import type { Graph } from './graph.ts';

/** One run of simulated annealing: how many parts, and what each thing costs. */
interface Trial {
  readonly parts: number;
  readonly commonRow: number;
  readonly couplingColumn: number;
  readonly imbalance: number;
}

export const MOST_PARTS = 8;
const PARTS = [2, 3, 4, 5, 6, MOST_PARTS];
const PRICES = [
  { commonRow: 1, couplingColumn: 1, imbalance: 0.6 },
  { commonRow: 1, couplingColumn: 2.5, imbalance: 0.6 },
  { commonRow: 1, couplingColumn: 1, imbalance: 0.2 },
  { commonRow: 3, couplingColumn: 1, imbalance: 0.6 },
];
const ROUNDS = 2;
const [HOT, COLD] = [0.6, 0.12];

/** Rows dealt into parts 1…k, or common (0). The coupling columns follow from that. */
class Partition {
  readonly part: Uint8Array;
  private readonly graph: Graph;
  private readonly trial: Trial;
  /** For each column and part, the column's entries there. */
  private readonly entries: Int32Array;
  /** For each column, the number of parts that it meets. */
  private readonly spread: Uint8Array;
  private readonly sizes: Int32Array;
  private couplingPrice = 0;
  private squares = 0;

  constructor(graph: Graph, trial: Trial) {
    this.graph = graph;
    this.trial = trial;
    this.part = new Uint8Array(graph.rows);
    this.entries = new Int32Array(graph.size * trial.parts);
    this.spread = new Uint8Array(graph.size);
    this.sizes = new Int32Array(trial.parts + 1);
    this.sizes[0] = graph.rows;
  }

  energy(): number {
    const { parts, commonRow, couplingColumn, imbalance } = this.trial;
    const { rows } = this.graph;
    const unevenness = parts * concentration(this.squares, rows - this.sizes[0]) - 1;
    return commonRow * this.sizes[0] + couplingColumn * this.couplingPrice + imbalance * rows * unevenness;
  }

  move(row: number, to: number): void {
    const { entries, spread, sizes } = this;
    const { start, neighbour, price } = this.graph;
    const { parts } = this.trial;
    const from = this.part[row];
    for (let k = start[row]; k < start[row + 1]; k++) {
      const column = neighbour[k];
      if (from && --entries[column * parts + from - 1] === 0 && --spread[column] === 1)
        this.couplingPrice -= price[column];
      if (to && entries[column * parts + to - 1]++ === 0 && ++spread[column] === 2)
        this.couplingPrice += price[column];
    }
    if (from) this.squares -= 2 * sizes[from] - 1;
    sizes[from]--;
    if (to) this.squares += 2 * sizes[to] + 1;
    sizes[to]++;
    this.part[row] = to;
  }

  border(): Uint8Array {
    return this.spread.map((parts, v) => Number(v < this.graph.rows ? this.part[v] === 0 : parts > 1));
  }
}

/** The rows in breadth-first order from a far end, in which a chain of periods lies period by period. */
function rowsByDistance({ rows, size, start, neighbour }: Graph, random: Prng): number[] {
  let order = [random.integer(0, rows - 1)];
  for (let pass = 0; pass < 2; pass++) {
    const reached = new Uint8Array(size);
    const queue: number[] = [];
    let head = 0;
    for (const source of [order[order.length - 1], ...Array(rows).keys()]) {
      if (!reached[source]++) queue.push(source);
      for (; head < queue.length; head++) {
        for (let k = start[queue[head]]; k < start[queue[head] + 1]; k++) {
          if (!reached[neighbour[k]]) queue.push(neighbour[k]);
          reached[neighbour[k]] = 1;
        }
      }
    }
    order = queue.filter((v) => v < rows);
  }
  return order;
}

function anneal(graph: Graph, trial: Trial, moves: number, random: Prng): Form {
  const partition = new Partition(graph, trial);
  rowsByDistance(graph, random).forEach((row, i) => {
    partition.move(row, 1 + Math.floor((i * trial.parts) / graph.rows));
  });
  let energy = partition.energy();
  let least = Infinity;
  let best = partition.border();
  for (let move = 0; move < moves; move++) {
    const row = random.integer(0, graph.rows - 1);
    const from = partition.part[row];
    partition.move(row, (from + random.integer(1, trial.parts)) % (trial.parts + 1));
    const rise = partition.energy() - energy;
    const temperature = HOT + ((COLD - HOT) * move) / moves;
    if (rise <= 0 || random.next() < Math.exp(-rise / temperature)) energy = partition.energy();
    else partition.move(row, from);
    if (energy < least && 2 * move > moves) [least, best] = [energy, partition.border()];
  }
  return tightForm(graph, best);
}

/**
 * Forms with few blocks, where the border's rows and columns are no longer than the others and only a search
 * can tell them. It stops before it has spent the search's effort.
 */
export function* annealedForms(graph: Graph): Generator<Form> {
  let effort = graph.search.annealEffort;
  const random = new Prng(1);
  const visitsAMove = 4 + graph.start[graph.rows] / graph.rows;
  for (let round = 0; round < ROUNDS; round++) {
    for (const prices of PRICES) {
      for (const parts of PARTS) {
        const moves = graph.search.annealMoves * graph.rows * parts;
        if (2 * parts > graph.rows + 2 || moves * visitsAMove > effort) break;
        effort -= moves * visitsAMove;
        yield anneal(graph, { parts, ...prices }, moves, random);
      }
    }
  }
}
