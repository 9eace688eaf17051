import type { ReactElement } from 'react';

/** Records arriving on the left become the rows of a table, which spell an F. */
export function Logo({ className }: { className?: string }): ReactElement {
  return (
    <svg viewBox="0 0 32 32" className={className} aria-hidden>
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <g className="stroke-on-accent" strokeWidth="3.5" strokeLinecap="round">
        <path d="M13 9.5h11M13 16h7M13 22.5h0" />
        <path d="M7.5 9.5h0M7.5 16h0M7.5 22.5h0" opacity=".5" />
      </g>
    </svg>
  );
}
