const PATHS = {
  start: 'M2 3h2v10H2zM9.5 3v10L4 8zM15 3v10L9.5 8z',
  'previous-pivot': 'M8 3v10L2 8zM14 3v10L8 8z',
  'previous-stage': 'M11.5 2.5v11L3.5 8z',
  'next-stage': 'M4.5 2.5v11l8-5.5z',
  'next-pivot': 'M2 3v10l6-5zM8 3v10l6-5z',
  end: 'M12 3h2v10h-2zM1 3v10l5.5-5zM6.5 3v10L12 8z',
};

export function Icon({ name }: { name: keyof typeof PATHS }) {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} fillRule="evenodd" />
    </svg>
  );
}
