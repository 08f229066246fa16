import type { Room } from '../controls/use-box.ts';
import { TYPE, WIDTH, type Arrow, type Diagram, type Shape, type Trail } from './diagram.ts';
import './flow-sheets.css';

const LINE = 12;
const TAG_WIDTH = 17;
/** In a large room the type grows, but not beyond that of the sentences. */
const MOST_ZOOM = 1.4;
/** A line of the list, in em. */
const ITEM = 1.6;
const POINT = 6;

function Outline({ shape: { kind, width, height } }: { shape: Shape }) {
  const [x, y] = [width / 2, height / 2];
  if (kind !== 'decision')
    return <rect x={-x} y={-y} width={width} height={height} rx={kind === 'stop' ? y : 2} />;
  return (
    <polygon
      points={`${-x},0 ${POINT - x},${-y} ${x - POINT},${-y} ${x},0 ${x - POINT},${y} ${POINT - x},${y}`}
    />
  );
}

function ShapeText({ shape: { tag, heading, text, width } }: { shape: Shape }) {
  const lines = [...(heading ? [heading] : []), ...text.split('\n')];
  return (
    <text>
      {tag && (
        <tspan className="flow-strong" x={(TAG_WIDTH - width) / 2 + 1} y={3.7}>
          {`${tag} `}
        </tspan>
      )}
      {lines.map((line, i) => (
        <tspan
          key={line}
          className={heading && i === 0 ? 'flow-strong' : undefined}
          x={tag ? TAG_WIDTH / 2 - 1 : 0}
          y={(i - (lines.length - 1) / 2) * LINE + 3.7}
        >
          {`${line} `}
        </tspan>
      ))}
    </text>
  );
}

function ArrowView({ arrow: { points, label }, lit }: { arrow: Arrow; lit: boolean }) {
  const [[x0, y0], [x, y]] = points.slice(-2);
  const angle = (Math.atan2(y - y0, x - x0) * 180) / Math.PI;
  return (
    <g className={lit ? 'flow-arrow flow-lit' : 'flow-arrow'}>
      <polyline
        points={[...points.slice(0, -1), [x - 2 * Math.sign(x - x0), y - 2 * Math.sign(y - y0)]].join(' ')}
      />
      <path d="M0,0L-4.5,-2.8V2.8Z" transform={`translate(${x} ${y}) rotate(${angle})`} />
      {label && (
        <text x={label.at[0]} y={label.at[1]} textAnchor={label.anchor}>
          {label.text}
        </text>
      )}
    </g>
  );
}

/** Where a shape's arrows lead, for a reader who cannot see them. */
function waysOut({ shapes, arrows }: Diagram, { id }: Shape): string {
  const ways = arrows.filter(({ from, label }) => from === id && label);
  return ways
    .map(({ to, label }) => {
      const target = shapes.find((shape) => shape.id === to);
      return `${label?.text}: ${target?.heading ?? target?.text.replaceAll('\n', ' ')}`;
    })
    .join('; ');
}

interface Props {
  readonly diagram: Diagram;
  readonly trail: Trail;
  readonly room: Room;
}

const lightOf = ({ taken, here }: Trail, { id }: Shape): string =>
  id === here ? 'flow-here' : taken.some(({ from, to }) => from === id || to === id) ? 'flow-lit' : '';

/** With no room for the questions, the boxes are listed: as many as fit, around the one where the run is. */
function BoxList({ diagram, trail, room }: Props) {
  const listed = diagram.shapes.filter(({ id, kind }) => kind === 'box' || id === trail.here);
  const fit = Math.max(1, Math.floor(room.height / (ITEM * room.em)));
  const here = listed.findIndex(({ id }) => id === trail.here);
  const first = Math.max(0, Math.min(here - (fit >> 1), listed.length - fit));
  return (
    <ol className="flow-list" style={{ lineHeight: ITEM }}>
      {listed.slice(first, first + fit).map((shape) => (
        <li
          key={shape.id}
          className={lightOf(trail, shape)}
          aria-current={shape.id === trail.current ? 'step' : undefined}
        >
          <b>{shape.heading ?? shape.tag}</b> {shape.text}
        </li>
      ))}
    </ol>
  );
}

/** The way taken is drawn heavier as well as in colour, and over the rest where they share a stretch. */
export function DiagramView({ diagram, trail, room }: Props) {
  const { taken, current } = trail;
  const least = room.em / TYPE;
  const zoom = Math.min(room.width / WIDTH, room.height / diagram.height, MOST_ZOOM * least);
  if (zoom < least) return <BoxList diagram={diagram} trail={trail} room={room} />;
  const spare = room.height - zoom * diagram.height;
  const arrows = [...diagram.arrows.filter((arrow) => !taken.includes(arrow)), ...taken];
  return (
    <>
      <svg
        className="flow-diagram"
        width={zoom * WIDTH}
        height={zoom * diagram.height}
        viewBox={`0 0 ${WIDTH} ${diagram.height}`}
        role="list"
      >
        <g aria-hidden="true">
          {arrows.map((arrow) => (
            <ArrowView key={`${arrow.from}>${arrow.to}`} arrow={arrow} lit={taken.includes(arrow)} />
          ))}
        </g>
        {diagram.shapes.map((shape) => (
          <g
            key={shape.id}
            role="listitem"
            className={`flow-shape ${lightOf(trail, shape)}`}
            aria-current={shape.id === current ? 'step' : undefined}
            aria-description={waysOut(diagram, shape) || undefined}
            transform={`translate(${shape.x} ${shape.y})`}
          >
            <Outline shape={shape} />
            <ShapeText shape={shape} />
          </g>
        ))}
      </svg>
      {spare > 2 * room.em && <p className="flow-source">Drawn from the words of Winkler’s report.</p>}
    </>
  );
}
