import { formatAddress } from '../store/address.ts';
import { usePlace } from '../store/place.ts';

/** From a frame in a course page to the whole app, at the same moment. */
export default function EmbedLink() {
  const place = usePlace((current) => current);
  const whole = formatAddress({ ...place, embed: false, presenter: false, panels: null });
  return (
    <a className="embed-link" href={`#${whole}`} target="_blank" rel="noopener">
      Open in a new tab
    </a>
  );
}
