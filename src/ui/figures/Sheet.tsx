import { lazy, Suspense, use, useCallback, useMemo, useRef, useState, type CSSProperties } from 'react';
import { isSmall } from '../../simplex/state.ts';
import { useRemBox, type Box } from '../controls/use-box.ts';
import { useAhead } from '../moment/use-ahead.ts';
import type { Moment } from '../moment/moment.ts';
import { isMove } from '../moment/workings.ts';
import { useDisplay } from '../prose/display.ts';
import type { Atom } from '../prose/prose.ts';
import { sourcesOf } from './explain/explanation.ts';
import { usePointed } from './explain/pointed.ts';
import './sheet/marks.css';
import { namedInStretch } from './sheet/focus.ts';
import { NeedsContext, type Needs } from './sheet/needs.ts';
import { typographyOf, type SheetPart } from './sheet/scale.ts';
import './sheet/sheet.css';
import { SheetLegend } from './sheet/SheetLegend.tsx';
import { SheetTable } from './sheet/SheetTable.tsx';
import { SheetTools, toolsWidth, type Tool } from './sheet/SheetTools.tsx';
import { cellViews } from './sheet/cell-view.tsx';
import { tablesOf, type OtherViews } from './sheet/tables.ts';
import { useTravel } from './sheet/travel.ts';

const Overview = lazy(() => import('./overview/Overview.tsx'));
const Representations = lazy(() => import('./factors/Representations.tsx'));
let otherViews: Promise<OtherViews> | undefined;

interface Props {
  readonly moment: Moment;
  readonly parts: readonly SheetPart[];
  /** What the sentence beside it names, and so must not be folded. */
  readonly named?: (moment: Moment) => readonly Atom[];
  /** The problem alone, with nothing of the run. */
  readonly bare?: boolean;
  /** Offers no view that would show what a student is to predict. */
  readonly veiled?: boolean;
}

/** What can stand in the place of the usual parts. */
const ALTERNATIVES = {
  Matrix: 'The problem’s matrix',
  Factors: 'The keys and the working columns',
  Product: 'The whole basis as the product of three square matrices',
  Etas: 'What is really kept of each inverse',
  Tableau: 'The ordinary tableau of the same basis, in place of the matrix',
  Overview: 'Every nonzero of the matrix, as a picture that zooms',
};

type Alternative = keyof typeof ALTERNATIVES;

/** In rem. A narrower sheet has one part, and its other views go into a menu. */
const [LEGEND_ALONE, TWO_PARTS, ALL_TOOLS] = [24, 40, 52];

const worksOnFactors = ({ stage }: Moment): boolean => isMove(stage) || /tran|^ratio$/.test(stage.id);

function partsShown(
  moment: Moment,
  asked: readonly SheetPart[],
  box: Box,
  instead: Alternative | null,
  needs: Needs | null,
): SheetPart[] {
  if (instead === 'Product') return ['product'];
  const small = isSmall(moment.form);
  const swapped = asked.map((part) =>
    part === 'matrix' || part === 'tableau'
      ? small && (instead === 'Tableau' || part === 'tableau')
        ? 'tableau'
        : 'matrix'
      : part,
  );
  const parts = [...new Set(swapped)];
  if (parts.length === 1 || box.width >= TWO_PARTS) return parts;
  const factors =
    instead === 'Factors' ||
    (instead === null && (needs ? needs.part === 'factors' : worksOnFactors(moment)));
  return [factors && parts.includes('factors') ? 'factors' : parts[0]];
}

function alternativesTo({ moment, parts, veiled }: Props, shown: readonly SheetPart[]): Alternative[] {
  const [small, matrix, factors] = [
    isSmall(moment.form),
    parts.includes('matrix'),
    parts.includes('factors'),
  ];
  const narrow = matrix && factors && shown.length === 1 && shown[0] !== 'product';
  const offered = {
    Matrix: narrow,
    Factors: narrow,
    Product: factors && small,
    Etas: factors,
    Tableau: matrix && small && !veiled && !parts.includes('tableau'),
    Overview: matrix && !small,
  };
  return (Object.keys(ALTERNATIVES) as Alternative[]).filter((name) => offered[name]);
}

function FittedSheet(props: Props & { box: Box }) {
  const { moment, named, bare = false, box } = props;
  const needs = use(NeedsContext);
  const { form, stage } = moment;
  const { notation, reveal } = useDisplay();
  const [inverses, setInverses] = useState(false);
  const [chosen, setChosen] = useState<Alternative | null>(null);
  const [opened, setOpened] = useState<{ readonly form: unknown; readonly block: number } | null>(null);
  const [lookingBackAt, setLookingBackAt] = useState<unknown>(null);
  const [replays, setReplays] = useState(0);
  const element = useRef<HTMLDivElement>(null);

  const alternatives = bare ? [] : alternativesTo(props, partsShown(moment, props.parts, box, null, needs));
  const instead = alternatives.find((name) => name === chosen) ?? null;
  const partList = partsShown(moment, props.parts, box, instead, needs).join();
  const parts = useMemo(() => partList.split(',') as SheetPart[], [partList]);
  const others = /tableau|product/.test(partList)
    ? use((otherViews ??= import('./sheet/other-views.ts').then(({ OTHER_VIEWS }) => OTHER_VIEWS)))
    : undefined;

  // A sum's sources come into sight with it.
  const sources = sourcesOf(usePointed(stage)?.sum);
  const [blocks, working] = ['block-inverse', 'working-inverse'].map(
    (kind) => inverses || needs?.inverse === kind || sources.some(({ spot }) => spot?.startsWith(kind)),
  );
  const before = lookingBackAt === stage;
  const block = opened?.form === form ? opened.block : null;
  const type = useMemo(
    () => typographyOf(form, parts, box, notation, bare),
    [form, parts, box, notation, bare],
  );
  const viewsOf = useMemo(() => cellViews(form, type), [form, type]);
  const tablesAt = useCallback(
    (at: Moment) => {
      const request = {
        parts,
        box,
        type,
        opened: block,
        inverses: { blocks, working },
        before,
        reveal,
        bare,
      };
      const names = {
        named: needs?.named ?? named?.(at) ?? [],
        foreseen: named && namedInStretch(at, named),
      };
      const tables = tablesOf(at, { ...request, ...names }, others);
      return { tables, views: tables.map(viewsOf) };
    },
    [parts, box, type, needs, named, block, blocks, working, before, reveal, bare, others, viewsOf],
  );
  const { tables, views: cells } = useAhead(moment, tablesAt);
  useTravel(element, moment, replays);

  const replay = (): void => {
    setLookingBackAt(null);
    setReplays(replays + 1);
  };
  const moveTools: Tool[] = [
    {
      name: 'Before',
      title: 'The factors as they were before this move',
      on: before,
      press: before ? replay : () => setLookingBackAt(stage),
    },
    { name: 'Replay', title: 'Show this move again', press: replay },
  ];
  const views: Tool[] = [
    ...(props.parts.includes('factors')
      ? [
          {
            name: 'Inverses',
            title: 'Turn each B_i and Bw to its inverse',
            on: inverses,
            press: () => setInverses(!inverses),
          },
        ]
      : []),
    ...alternatives.map((name) => ({
      name,
      title: ALTERNATIVES[name],
      on: name === instead,
      press: () => setChosen(name === instead ? null : name),
    })),
  ];
  // On a phone the legend needs the whole line, to say what is read and what is written.
  const all = [...(isMove(stage) && !bare ? moveTools : []), ...views];
  const tucked = box.width < LEGEND_ALONE ? all : box.width < ALL_TOOLS && views.length > 1 ? views : [];
  const tools = all.filter((tool) => !tucked.includes(tool));
  const room = box.width - toolsWidth([...tools, ...(tucked.length > 0 ? [{ name: 'Show …' }] : [])]);
  const covered = instead === 'Etas' || instead === 'Overview';

  return (
    <div
      ref={element}
      className="sheet"
      data-asking={needs ? true : undefined}
      style={{ fontSize: `${type.font}rem`, '--line': `${type.line}em` } as CSSProperties}
    >
      <div className="sheet-line">
        <SheetLegend tables={covered ? [] : tables} room={room} />
        <SheetTools tools={tools} tucked={tucked} />
      </div>
      <div className="sheet-parts">
        <Suspense>
          {instead === 'Etas' && <Representations moment={moment} />}
          {instead === 'Overview' && <Overview moment={moment} />}
        </Suspense>
        {!covered &&
          parts.map((part, k) => (
            <SheetTable
              key={part}
              form={form}
              stage={stage}
              part={part}
              table={tables[k]}
              views={cells[k]}
              shares={part === 'factors' && parts.includes('matrix')}
              onOpen={(i) => setOpened(i === block ? null : { form, block: i })}
            />
          ))}
      </div>
    </div>
  );
}

/** The matrix and the factors side by side, on the same rows. It fills its parent, and folds what does not fit. */
export function Sheet(props: Props) {
  const { ref, box } = useRemBox();
  return (
    <div ref={ref} className="sheet-box">
      <Suspense>{box && box.width > 0 && <FittedSheet {...props} box={box} />}</Suspense>
    </div>
  );
}
