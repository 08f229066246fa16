import { WIDTH, type Arrow, type Diagram, type Shape, type Trail } from './diagram.ts';
import './flow-sheets.css';

const LINE = 11.5;
const TAG_WIDTH = 17;
const POINT = 8;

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

/** The way taken is drawn heavier as well as in colour, and over the rest where they share a stretch. */
export function DiagramView({ diagram, trail }: { diagram: Diagram; trail: Trail }) {
  const { taken, here, current } = trail;
  const passed = new Set(taken.flatMap(({ from, to }) => [from, to]));
  const arrows = [...diagram.arrows.filter((arrow) => !taken.includes(arrow)), ...taken];
  return (
    <svg className="flow-diagram" viewBox={`0 0 ${WIDTH} ${diagram.height}`} role="list">
      <g aria-hidden="true">
        {arrows.map((arrow) => (
          <ArrowView key={`${arrow.from}>${arrow.to}`} arrow={arrow} lit={taken.includes(arrow)} />
        ))}
      </g>
      {diagram.shapes.map((shape) => (
        <g
          key={shape.id}
          role="listitem"
          className={`flow-shape${shape.id === here ? ' flow-here' : passed.has(shape.id) ? ' flow-lit' : ''}`}
          aria-current={shape.id === current ? 'step' : undefined}
          aria-description={waysOut(diagram, shape) || undefined}
          transform={`translate(${shape.x} ${shape.y})`}
        >
          <Outline shape={shape} />
          <ShapeText shape={shape} />
        </g>
      ))}
    </svg>
  );
}
