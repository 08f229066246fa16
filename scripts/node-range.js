/** The `engines` range of package.json, read before any package is installed. It may join ^X.Y and >=X.Y with ||. */

const alternatives = (range) =>
  range.split('||').map((text) => {
    const [, sign, major, minor] = /^\s*(\^|>=)(\d+)\.(\d+)\s*$/.exec(text);
    return { open: sign === '>=', major: Number(major), minor: Number(minor) };
  });

export function satisfies(version, range) {
  const [major, minor] = version.split('.').map(Number);
  return alternatives(range).some((least) =>
    major === least.major ? minor >= least.minor : least.open && major > least.major,
  );
}

export const rangeInWords = (range) =>
  alternatives(range)
    .map(({ open, major, minor }) =>
      open ? `${major}.${minor} or later` : `${major} from ${major}.${minor}`,
    )
    .join(', or ');
