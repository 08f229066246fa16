import { useMemo, useState } from 'react';
import { encode } from 'uqr';

/** Dark on white in both themes, since not every camera reads the inverse. A click enlarges it for a room. */
export function QrCode({ link }: { readonly link: string }) {
  const [large, setLarge] = useState(false);
  const { size, path } = useMemo(() => {
    const { size, data } = encode(link, { ecc: 'L', border: 4 });
    const squares = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [link]);
  return (
    <div className="share-qr" data-large={large}>
      <svg role="img" aria-label="QR code" viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges">
        <rect width={size} height={size} fill="#fff" />
        <path d={path} fill="#000" />
      </svg>
      <button className="quiet" onClick={() => setLarge(!large)}>
        {large ? 'Make it smaller' : 'Enlarge for a room'}
      </button>
    </div>
  );
}
