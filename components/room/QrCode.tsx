import { useMemo, type ReactElement } from 'react';
import { encode } from 'uqr';

/** Black on white in both themes, since some cameras cannot read it the other way round. */
export function QrCode({ url, className }: { url: string; className?: string }): ReactElement {
  const { size, data } = useMemo(() => encode(url, { border: 3 }), [url]);
  const path = data.flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : ''))).join('');
  return (
    <svg
      role="img"
      aria-label="QR code"
      viewBox={`0 0 ${size} ${size}`}
      shapeRendering="crispEdges"
      className={className}
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={path} fill="#000" />
    </svg>
  );
}
