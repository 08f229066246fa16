/** Where a link should point, and whether other people can get there. */

/** The page that a typed address names, without its fragment; null unless it is http or https. */
export function pageAddress(typed: string): string | null {
  const text = typed.trim();
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d+(?:\/|$))/i.test(text);
  if (text === '' || /\s/.test(text) || /^[./]/.test(text)) return null;
  try {
    const url = new URL(hasScheme ? text : `https://${text}`);
    // A password has no place in a link that goes to a class.
    if (!/^https?:$/.test(url.protocol) || url.username || url.password) return null;
    if (!hasScheme && !/[.:]/.test(url.host)) return null;
    url.hash = '';
    return url.href;
  } catch {
    return null;
  }
}

export type Reach = 'computer' | 'network' | 'world';

const THIS_COMPUTER = /^(?:|(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\])$/;
const PRIVATE_IPV4 =
  /^(?:10\.\d+|192\.168|169\.254|172\.(?:1[6-9]|2\d|3[01])|100\.(?:6[4-9]|[7-9]\d|1[01]\d|12[0-7]))\.\d+\.\d+$/;
const PRIVATE_IPV6 = /^\[(?:f[cd][\da-f]{2}|fe[89ab][\da-f]):/;
const PRIVATE_NAME = /^[^.[]+$|\.(?:local|lan|internal|home\.arpa)$/;

/** Who can open an address, judged by its host's name alone. */
export function reachOf(address: string): Reach {
  const host = new URL(address).hostname.replace(/\.$/, '');
  if (THIS_COMPUTER.test(host)) return 'computer';
  return [PRIVATE_IPV4, PRIVATE_IPV6, PRIVATE_NAME].some((kind) => kind.test(host)) ? 'network' : 'world';
}

export function iframeCode(link: string): string {
  const source = link.replace(/[&"'<>]/g, (sign) => (sign === '&' ? '&amp;' : `&#${sign.charCodeAt(0)};`));
  return `<iframe src="${source}" title="GBBF Visualizer" width="100%" height="720" loading="lazy" allowfullscreen></iframe>`;
}
