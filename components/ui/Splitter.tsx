'use client';

import clsx from 'clsx';
import type { ReactElement } from 'react';

interface Props {
  label: string;
  /** The direction of the line itself. */
  orientation: 'vertical' | 'horizontal';
  /** The share of the parent element that comes before the line, in per cent. */
  value: number;
  onChange: (value: number) => void;
  className?: string;
}

const [MIN, MAX] = [15, 80];
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -3,
  ArrowUp: -3,
  ArrowRight: 3,
  ArrowDown: 3,
  Home: -100,
  End: 100,
};

/** A line between two panes, moved by dragging or by the arrow keys. */
export function Splitter({ label, orientation, value, onChange, className }: Props): ReactElement {
  const vertical = orientation === 'vertical';
  const move = (share: number): void => onChange(Math.min(MAX, Math.max(MIN, share)));
  return (
    <div
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuenow={Math.round(value)}
      aria-valuemin={MIN}
      aria-valuemax={MAX}
      className={clsx(
        'relative z-10 shrink-0 touch-none bg-line outline-offset-0 select-none after:absolute hover:bg-accent active:bg-accent',
        vertical
          ? 'w-px cursor-col-resize after:-inset-x-1 after:inset-y-0'
          : 'h-px cursor-row-resize after:inset-x-0 after:-inset-y-1',
        className,
      )}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        const box = currentTarget.hasPointerCapture(pointerId) && currentTarget.parentElement?.getBoundingClientRect();
        if (box) move(100 * (vertical ? (clientX - box.left) / box.width : (clientY - box.top) / box.height));
      }}
      onKeyDown={(event) => {
        const step = KEY_STEPS[event.key];
        if (!step) return;
        event.preventDefault();
        move(value + step);
      }}
    />
  );
}
