import type { Arithmetic, Vector } from '../algebra/arithmetic.ts';
import type { Numeric } from '../algebra/numeric.ts';
import type { Rational } from '../algebra/rational.ts';
import type { Basis, Split } from '../factorization/basis.ts';
import { Btran } from '../factorization/btran.ts';
import { Factorization } from '../factorization/factorization.ts';
import { Ftran } from '../factorization/ftran.ts';
import { Moves } from '../factorization/moves.ts';
import { scaled, scalingOf } from '../factorization/scaling.ts';
import { systemOf, type System } from '../factorization/system.ts';
import type { StandardForm } from '../problem/standard-form.ts';
import { Circuit } from './circuit.ts';
import type { DualOptions } from './dual-options/dual-options.ts';
import { Groups } from './groups.ts';
import { INVERT, Meter } from './meter.ts';
import type { Observer } from './observer/observer.ts';
import type { Settings } from './options.ts';
import type { Status } from './outcome.ts';
import { Point } from './point.ts';
import { RatioTest } from './ratio-test.ts';
import { Safeguards } from './safeguards.ts';
import type { Context, Direction, Move, StepId, UpdateCase } from './stages.ts';
import type { Inversion } from './state.ts';
import { Units } from './units.ts';
import { correctValues } from './values.ts';

/** A strategy or a part of one. It yields after each pivot. */
export type Steps<Result = Status> = Generator<void, Result, void>;

/** The end of a run. It may also yield another run, which then takes over from this one. */
export type Conclusion<Result> = Generator<Run<Numeric> | void, Result, void>;

/** What has happened since the pivot before. */
export class PivotLog {
  entering = -1;
  leaving = -1;
  updateCase: UpdateCase = 'flip';
  readonly moves: Move[] = [];
  btran1AtWork = false;
  boundBefore: Numeric | null = null;
  chosen = false;
  repeats: number | null = null;
}

/** The problem in force has the costs c + t·costs and the right-hand side b + t·rhs. */
export interface Shifts<T> {
  t: T;
  readonly costs: Vector<T>;
  rhs: Vector<T> | null;
}

/** A choice within a pivot: which of the tied variables leaves, or which column a key is exchanged for. */
export type Role = 'leaving' | 'partner';

export interface ColumnChoice {
  readonly pivot: number;
  readonly column: number;
  /** With none, the column enters. */
  readonly role?: Role;
}

export interface RunSetup {
  readonly settings: Settings;
  /** The basis to start from, if not the logicals. */
  readonly split?: Split;
  /** Where nonbasic columns start, if not at the usual bound. */
  readonly start: ReadonlyMap<number, Rational>;
  /** The student's entering columns, by pivot. */
  readonly choices: ReadonlyMap<number, number>;
  /** The student's other choices. */
  readonly roles?: readonly ColumnChoice[];
}

const BETWEEN_LOOPS = { phase: null, weighs: null, block: null, relaxed: false } as const;

/** Everything that one run of a strategy works on. */
export class Run<T extends Numeric> {
  readonly form: StandardForm;
  readonly arithmetic: Arithmetic<T>;
  readonly settings: Settings;
  readonly choices: ReadonlyMap<number, number>;
  /** A run from a given basis goes on from there, and does not solve the blocks alone. */
  readonly basisGiven: boolean;
  /** The problem as given, on which verdicts are checked, and as scaled, on which all else is done. */
  readonly given: System<T>;
  readonly system: System<T>;
  readonly units: Units<T>;
  /** The sign of the reduced cost that makes a rising column attractive: −1 when minimizing. */
  readonly goal: Direction;

  readonly factors: Factorization<T>;
  readonly basis: Basis;
  readonly btran: Btran<T>;
  readonly ftran: Ftran<T>;
  readonly moves: Moves<T>;
  readonly point: Point<T>;
  readonly groups: Groups;
  readonly ratioTest: RatioTest<T>;
  readonly safeguards: Safeguards<T>;
  readonly meter: Meter;
  readonly circuit = new Circuit();

  context: Context = { step: 'main', round: 0, bland: false, perturbed: false, ...BETWEEN_LOOPS };
  dualOptions: DualOptions<T> = {};
  shifts: Shifts<T> | null = null;
  /** By column: C for a block that is solved alone at estimated prices. They stand under the common rows' logicals. */
  charges: Vector<T> | null = null;
  /** Relaxed pivots move the point without the keys of S, whose values still belong to this earlier point. */
  keysAsOf: Vector<T> | null = null;
  /** The proof of an unbounded verdict. That of an infeasible one is the C that is left in `btran`. */
  ray: { readonly column: number; readonly direction: Direction } = { column: -1, direction: 1 };
  pivots = 0;
  lastInversion: Inversion | undefined;
  log = new PivotLog();
  /** Null while nobody watches. */
  observer: Observer<T> | null = null;
  /** Goes up whenever the factors, the values or the shifts change. */
  version = 0;
  readonly roles: readonly ColumnChoice[];

  constructor(
    form: StandardForm,
    arithmetic: Arithmetic<T>,
    { settings, split, start, choices, roles = [] }: RunSetup,
  ) {
    this.form = form;
    this.arithmetic = arithmetic;
    this.settings = settings;
    this.choices = choices;
    this.roles = roles;
    this.basisGiven = split !== undefined;
    this.given = systemOf(form, arithmetic);
    const scaling = scalingOf(this.given);
    this.system = scaling ? scaled(this.given, scaling) : this.given;
    this.units = new Units(arithmetic, scaling);
    this.goal = form.sense === 'max' ? 1 : -1;

    this.factors = new Factorization(this.system, {
      block: settings['block-inverse'],
      working: settings['working-inverse'],
      vStored: settings.v === 'stored',
    });
    if (split) this.factors.load(split);
    this.basis = this.factors.basis;
    this.btran = new Btran(this.factors);
    this.ftran = new Ftran(this.factors);
    this.moves = new Moves(this.factors);
    this.point = new Point(this.system);
    this.groups = new Groups(this.system, this.point.fixed);
    this.meter = new Meter(arithmetic, this.factors.blocks.reads);
    this.safeguards = new Safeguards(this);
    this.ratioTest = new RatioTest(this);

    for (const j of this.basis.basicColumns()) this.point.freedom[j] = 0;
    for (const [j, value] of start) {
      this.point.values[j] = this.units.scaledValue(j, arithmetic.from(value));
      this.point.rest(j, this.point.location(j, 0));
    }
    correctValues(this);
    this.meter.charge(INVERT);
    // Reading the starting blocks is no part of any pivot.
    this.meter.blocksRead = 0;
  }

  /** The columns that the student wants in a role, at the pivot that is under way. */
  wanted(role: Role): number[] {
    return this.roles
      .filter((choice) => choice.pivot === this.pivots + 1 && choice.role === role)
      .map(({ column }) => column);
  }

  /** The strategy goes on to another of its steps. */
  enter(step: StepId, details: Partial<Context> = {}): void {
    this.context = { ...this.context, ...BETWEEN_LOOPS, step, ...details };
  }

  note(details: Partial<Context>): void {
    this.context = { ...this.context, ...details };
  }
}
